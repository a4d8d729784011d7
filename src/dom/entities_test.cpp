#include "dom/entities.hpp"

#include <string>

#include "dom/testing.hpp"
#include "testing/catch.hpp"

namespace panto::dom {
namespace {

std::string with_subset(std::string_view subset, std::string_view content) {
  return concat("<!DOCTYPE svg [", subset, "]>\n", in_svg(content));
}

/// "e0" stands for `leaf`, and each further entity for `fan` of the one before.
std::string entity_tower(std::string_view leaf, int levels, int fan) {
  std::string subset = concat("<!ENTITY e0 '", leaf, "'>");
  for (int level = 1; level < levels; ++level) {
    subset += concat("<!ENTITY e", std::to_string(level), " '");
    for (int i = 0; i < fan; ++i) {
      subset += concat("&e", std::to_string(level - 1), ";");
    }
    subset += "'>";
  }
  return with_subset(subset, concat("&e", std::to_string(levels - 1), ";"));
}

}  // namespace

TEST_CASE("references and line ends are replaced as XML says") {
  const auto [subset, content, outline] = GENERATE(table<std::string, std::string, std::string>({
      {"", "&lt;&amp;amp;&#233;&#x1D11E;&apos;", "<&amp;é𝄞'"},
      {"", "a\r\nb\rc&#13;<![CDATA[\r\n]]>", "a\nb\nc\r\n"},
      {"", "<g a='1\r\n2\t3&#10;4&quot;'/>", "<g a=1 2 3\n4\"></>"},
      {"<!ENTITY a 'x&b;z'><!ENTITY b \"'y'\">", "<g c='&a;'>&a;</g>", "<g c=x'y'z>x'y'z</>"},
      {"<!ENTITY a 'first'><!ENTITY a 'second'>", "&a;", "first"},
      {"<!ENTITY a '&#38;#60;'><!ENTITY nbsp '-'>", "&a;&nbsp;", "<-"},
      {"<!ENTITY c 'red'><!ENTITY r \"1<g fill='&c;'>2</g>3\">", "0&r;&r;4",
       "01<g fill=red>2</>31<g fill=red>2</>34"},
      {"<!ENTITY r '&#60;g/>'><!ENTITY none ''>", "&none;&r;&none;", "<g></>"},
      {"<!-- ]> --><?pi ]>?><!ELEMENT g (a|b)*><!ENTITY % p '>'>%p;<!ENTITY a ']>'>", "&a;", "]>"},
      {"<!ATTLIST g a CDATA '1' b (x|y) #FIXED 'x' c ID #IMPLIED>", "<g a='2'/>", "<g a=2 b=x></>"},
  }));
  const Parsed parsed(with_subset(subset, content));
  CHECK(parsed.outline() == outline);
  CHECK(parsed.warnings.empty());
}

TEST_CASE("an entity may hold the namespace, as in Illustrator's files") {
  const Parsed parsed(
      "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'svg11.dtd' [\n"
      "<!ENTITY ns_svg 'http://www.w3.org/2000/svg'>]><svg xmlns='&ns_svg;'><rect/></svg>");
  CHECK(parsed.root().first_child()->tag() == Tag::rect);
  CHECK(parsed.warnings.empty());
}

TEST_CASE("positions are the file's own after entities") {
  const Parsed parsed(with_subset("<!ENTITY r '<rect\nx=\"1\"/>\n\n'>", "\n  &r;&r;<g x='2'/>"));
  const std::span<const Element> all = parsed.document->elements();
  CHECK(place_of(all[1].position()) == LineAndColumn{6, 3});
  CHECK(place_of(all[2].attribute("x")->position) == LineAndColumn{6, 6});
  CHECK(place_of(all[3].attribute("x")->position) == LineAndColumn{6, 15});
}

TEST_CASE("references with one obvious meaning are mended with a warning") {
  const auto [subset, content, outline, code] =
      GENERATE(table<std::string, std::string, std::string, Code>({
          {"", "&nbsp;", "\u00a0", Code::repaired},
          {"", "&thetasym;", "ϑ", Code::repaired},
          {"", "& b", "& b", Code::repaired},
          {"", "&b=1", "&b=1", Code::repaired},
          {"", "&#;", "&#;", Code::repaired},
          {"", "&#0;a", " a", Code::repaired},
          {"", "&#xd800;", "\ufffd", Code::repaired},
          {"", "&#99999999999999999999;", "\ufffd", Code::repaired},
          {"%unread;", "&unknown;", "", Code::repaired},
          {"<!ENTITY x SYSTEM 'secret.txt'>", "&x;", "", Code::resource_refused},
      }));
  const Parsed parsed(with_subset(subset, "\n" + content));
  CHECK(parsed.outline() == "\n" + outline);
  REQUIRE(parsed.warnings.size() == 1);
  CHECK(parsed.warnings[0].code == code);
  CHECK(parsed.warnings[0].line == 3);
  CHECK(parsed.warnings[0].column == 1);
}

TEST_CASE("a faulty entity is refused at the reference to it") {
  const std::string subset =
      GENERATE("", "<!ENTITY a '&a;'>", "<!ENTITY a '&b;'><!ENTITY b '<g>&a;</g>'>",
               "<!ENTITY a '<g>'>", "<!ENTITY a '</g>'>", "<!ENTITY a '<g x/>'>");
  const Parsed parsed(with_subset(subset, "<g>\n &a;</g>"));
  CHECK(parsed.error.code == Code::malformed_xml);
  CHECK(parsed.error.line == 3);
  CHECK(parsed.error.column == 2);
}

TEST_CASE("entities stay within the limits") {
  const auto [bytes, limit, needed] = GENERATE(table<std::string, Limit, int>({
      {entity_tower("0123456789", 2, 3), Limit::entity_bytes, 3 * 4 + 3 * 10},
      {with_subset("<!ENTITY a '0123'>", "&a;<g x='&a;'/>"), Limit::entity_bytes, 8},
      {with_subset("<!ATTLIST g a CDATA '0123'>", "<g/><g/>"), Limit::entity_bytes, 2 * 37},
      {entity_tower("<g/>", 3, 3), Limit::elements, 10},
      {entity_tower("x", 20, 1), Limit::nesting, 20},
      {with_subset("<!ENTITY a '<g><g/></g>'>", "<g>&a;</g>"), Limit::nesting, 4},
  }));
  CHECK(Parsed(bytes, limited(limit, needed)).document);
  CHECK(Parsed(bytes, limited(limit, needed - 1)).error.code == Code::limit_exceeded);
}

TEST_CASE("a billion laughs are refused unexpanded, even empty ones") {
  CHECK(Parsed(entity_tower("ha", 10, 10)).error.code == Code::limit_exceeded);
  CHECK(Parsed(entity_tower("", 100, 10)).error.code == Code::limit_exceeded);
}

TEST_CASE("an entity is measured again after a later declaration") {
  const auto declaring_late = [](std::string_view text) {
    return concat("<!DOCTYPE svg [%unread; <!ENTITY a '&b;&b;'>]><?xml-stylesheet href='&a;'?>",
                  "<!DOCTYPE svg [<!ENTITY b '", text, "'>]>", in_svg("&a;"));
  };
  constexpr int needed = 6 + 6 + 2 * 4;
  CHECK(Parsed(declaring_late("0123"), limited(Limit::entity_bytes, needed)).outline() ==
        "01230123");
  CHECK(Parsed(declaring_late("0123"), limited(Limit::entity_bytes, needed - 1)).error.code ==
        Code::limit_exceeded);
  CHECK(Parsed(declaring_late("&a;")).error.code == Code::malformed_xml);
}

}  // namespace panto::dom
