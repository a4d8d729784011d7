#include <map>

#include "dom/testing.hpp"
#include "testing/catch.hpp"

namespace panto::dom {
namespace {

using IncludedFiles = std::map<std::string, std::string, std::less<>>;

std::string include_tag(std::string_view attributes, std::string_view content = {}) {
  return concat("<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' ", attributes, ">", content,
                "</xi:include>");
}

Parsed parse_with(std::string_view content, const IncludedFiles& files, const Limits& limits = {}) {
  const auto load = [&](std::string_view url) {
    const auto found = files.find(url);
    return found != files.end() ? std::optional(found->second) : std::nullopt;
  };
  return Parsed(in_svg(content), limits, ResourceGate({}, load));
}

TEST_CASE("An include is replaced by the root of its file", "[xinclude]") {
  const IncludedFiles files{
      {"parts/a.xml", "<?xml version='1.0'?>\n<!DOCTYPE g [<!ENTITY n 'a'>]>\n<g id='&n;'>" +
                          include_tag("href='b.xml'") + "</g>"},
      {"parts/b.xml", "<rect xmlns='http://www.w3.org/2000/svg'/>"}};
  const Parsed parsed = parse_with(
      "1" + include_tag("href='parts/a.xml'", "<xi:fallback><a/>no</xi:fallback>") + "2<path/>",
      files);
  CHECK(parsed.outline() == "1<g id=a><rect></></>2<path></>");
  CHECK(parsed.warnings.empty());

  const std::unique_ptr<Document> clone = parsed.document->clone();
  const Element& group = *clone->find("a");
  CHECK(&group.document() == clone.get());
  CHECK(group.position().source->name() == "parts/a.xml");
  CHECK(place_of(group.position()) == LineAndColumn{3, 1});
  CHECK(group.first_child()->tag() == Tag::rect);
  CHECK(clone->root().contains(*group.first_child()));
}

TEST_CASE("Included text joins the text around it", "[xinclude]") {
  const IncludedFiles files{{"latin.txt", "<\xe9>\r\n"}};
  CHECK(
      parse_with("a" + include_tag("href='latin.txt' parse='text' encoding='latin1'") + "b", files)
          .outline() == "a<é>\nb");
}

TEST_CASE("Controls in included text are read as spaces", "[xinclude]") {
  const Parsed parsed = parse_with(include_tag("href='a' parse='text'"), {{"a", "1\f2\t3"}});
  CHECK(parsed.outline() == "1 2\t3");
  REQUIRE(parsed.warnings.size() == 1);
  CHECK(parsed.warnings[0].code == Code::repaired);
}

TEST_CASE("Included text is charged by its size in UTF-8", "[xinclude]") {
  const IncludedFiles files{{"euros", std::string(1000, '\x80')}};
  const std::string tag = include_tag("href='euros' parse='text' encoding='cp1252'");
  CHECK(parse_with(tag + tag, files, limited(Limit::input_bytes, 7000)).document);
  CHECK(parse_with(tag + tag, files, limited(Limit::input_bytes, 5000)).error.code ==
        Code::limit_exceeded);
}

TEST_CASE("An include that fails warns, and gives its fallback", "[xinclude]") {
  const auto [attributes, code] = GENERATE(table<std::string_view, Code>({
      {"href='missing.xml'", Code::resource_refused},
      {"href='g.xml' xpointer='id'", Code::unsupported},
      {"href='g.xml#id'", Code::invalid_value},
      {"href='g.xml' parse='html'", Code::invalid_value},
      {"", Code::invalid_value},
      {"href='latin.txt' parse='text'", Code::bad_encoding},
  }));
  const Parsed parsed = parse_with(
      include_tag(attributes,
                  "x<a><xi:fallback>y</xi:fallback></a><xi:fallback>z<rect/></xi:fallback>"),
      {{"g.xml", "<g/>"}, {"latin.txt", "\xe9 "}});
  CHECK(parsed.outline() == "z<rect></>");
  REQUIRE(parsed.warnings.size() == 1);
  CHECK(parsed.warnings[0].code == code);
}

TEST_CASE("An include of another namespace is an ordinary element", "[xinclude]") {
  CHECK(parse_with("<include href='g.xml'/>", {{"g.xml", "<g/>"}}).outline() ==
        "<include href=g.xml></>");
}

TEST_CASE("A cycle of includes is cut", "[xinclude]") {
  const Parsed parsed = parse_with(include_tag("href='a.xml'"),
                                   {{"a.xml", "<g>" + include_tag("href='b.xml'") + "</g>"},
                                    {"b.xml", include_tag("href='a.xml'")}});
  CHECK(parsed.outline() == "<g></>");
  REQUIRE(parsed.warnings.size() == 1);
  CHECK(parsed.warnings[0].file == "b.xml");
}

TEST_CASE("Includes that multiply are stopped by the limits", "[xinclude]") {
  IncludedFiles files{{"20", "<g/>"}};
  for (int level = 0; level < 20; ++level) {
    const std::string next = include_tag(concat("href='", std::to_string(level + 1), "'"));
    files[std::to_string(level)] = concat("<g>", next, next, "</g>");
  }
  const Limits limits =
      GENERATE(limited(Limit::input_bytes, 5000), limited(Limit::outside_files, 50),
               limited(Limit::elements, 50), limited(Limit::nesting, 30));
  CHECK(parse_with(include_tag("href='0'"), files, limits).error.code == Code::limit_exceeded);
}

TEST_CASE("An included file that is not XML refuses the document, and is named", "[xinclude]") {
  const Parsed parsed = parse_with(include_tag("href='a.xml'"),
                                   {{"a.xml", GENERATE("<g><a></g>", "text", "", "<g/><g/>")}});
  CHECK(parsed.error.code == Code::malformed_xml);
  CHECK(parsed.error.file == "a.xml");
}

}  // namespace
}  // namespace panto::dom
