#include <random>
#include <stop_token>
#include <string>
#include <vector>

#include "dom/document.hpp"
#include "dom/prescan.hpp"
#include "dom/testing.hpp"
#include "testing/catch.hpp"

namespace panto::dom {
namespace {

/// Markup, and the outline that it must give.
struct RandomTree {
  void grow(std::mt19937& random, int depth) {
    const std::string name = "n" + std::to_string(random() % 5);
    const std::string value(random() % 300, 'v');
    markup += concat("<", name, " a='>", value, "'");
    outline += concat("<", name, " a=>", value, ">");
    const unsigned children = depth == 0 ? 0 : random() % 6;
    markup += children == 0 ? "/>" : ">";
    for (unsigned i = 0; i < children; ++i) {
      markup += "a<!--<b>-->c<![CDATA[</d>]]><?e <f>?>";
      outline += "ac</d>";
      grow(random, depth - 1);
    }
    markup += children == 0 ? "" : concat("z</", name, "\n>");
    outline += children == 0 ? "</>" : "z</>";
  }

  std::string markup;
  std::string outline;
};

std::string with_attributes(int count) {
  std::string tag = "<g";
  for (int i = 0; i < count; ++i) {
    tag += concat(" a", std::to_string(i), "=''");
  }
  return tag;
}

}  // namespace

TEST_CASE("a document of many pieces gives the same tree as one piece would") {
  std::mt19937 random(GENERATE(1, 2, 3));
  RandomTree tree;
  while (tree.markup.size() < 20 * chunk_size) {
    tree.grow(random, 6);
  }
  const Parsed parsed(in_svg(tree.markup));
  CHECK((parsed.outline() == tree.outline));
  const Element& last = parsed.document->elements().back();
  CHECK(last.position().offset == parsed.document->source().text().rfind("<n"));
}

TEST_CASE("names are known by their namespace and not their prefix") {
  const Parsed parsed(
      "<s:svg xmlns:s='http://www.w3.org/2000/svg' xmlns:l='http://www.w3.org/1999/xlink'>"
      "<s:use l:href='#a' xml:space='preserve'/><rect/>"
      "<s:g xmlns:s='urn:x' xmlns:xlink='urn:y' xlink:href='#b' s:fill='red'/>"
      "<s:a href='#c' l:href='#d'><a xmlns='http://www.w3.org/1999/xhtml'/></s:a></s:svg>");
  const std::span<const Element> all = parsed.document->elements();
  CHECK(all[0].attributes().size() == 0);
  CHECK(all[1].tag() == Tag::use);
  CHECK(all[1].href()->value == "#a");
  CHECK(all[1].value_of("xml:space") == "preserve");
  CHECK(all[2].tag() == Tag::unknown);
  CHECK(all[2].space() == Namespace::none);
  CHECK(all[3].tag() == Tag::unknown);
  CHECK(all[3].namespace_uri() == "urn:x");
  CHECK(all[3].attribute_namespace_uri("s:fill") == "urn:x");
  CHECK_FALSE(all[3].href());
  CHECK(all[4].tag() == Tag::a);
  CHECK(all[4].href()->value == "#c");
  CHECK(all[5].tag() == Tag::html_a);
  CHECK(parsed.warnings.empty());
}

TEST_CASE("without xmlns, elements get the namespaces that they would have in a page") {
  const Parsed parsed(
      "<svg><foreignObject><div><a/><svg><a/></svg></div></foreignObject><a/></svg>");
  std::vector<Tag> tags;
  for (const Element& element : parsed.document->elements()) {
    tags.push_back(element.tag());
  }
  CHECK(tags == std::vector{Tag::svg, Tag::foreign_object, Tag::html_div, Tag::html_a, Tag::svg,
                            Tag::a, Tag::a});
}

TEST_CASE("style sheet instructions before the root are kept") {
  const Parsed parsed(
      "<?xml-stylesheet type='text/css' href = \"a&amp;b.css\" media='print'?>\n"
      "<?other href='x'?><?xml-stylesheet href='c.css' alternate='yes'?>" +
      in_svg("<?xml-stylesheet href='inside.css'?>"));
  const std::span<const StylesheetInstruction> sheets = parsed.document->stylesheets();
  REQUIRE(sheets.size() == 2);
  CHECK(sheets[0].href == "a&b.css");
  CHECK(sheets[0].type == "text/css");
  CHECK(sheets[0].media == "print");
  CHECK_FALSE(sheets[0].alternate);
  CHECK(sheets[1].alternate);
  CHECK(place_of(sheets[1].position) == LineAndColumn{2, 19});
}

TEST_CASE("faults with one obvious meaning are mended with a warning") {
  const auto [bytes, outline, line, column] = GENERATE(table<std::string, std::string, int, int>({
      {"\n <?xml version='1.0'?>" + in_svg("a"), "a", 2, 2},
      {"\n<svg>a</svg>", "a", 2, 1},
      {"\n<svg xmlns=''>a</svg>", "a", 2, 1},
      {"\n<svg:svg>a</svg:svg>", "a", 2, 1},
      {in_svg("\n<use xlink:href='#a'/>"), "\n<use xlink:href=#a></>", 2, 1},
      {in_svg("\n<g inkscape:label='a'/>"), "\n<g inkscape:label=a></>", 2, 1},
      {in_svg("\n<g x='1' x='1'/>"), "\n<g x=1></>", 2, 13},
      {in_svg("a") + "<!-- b -->\n%", "a", 2, 1},
  }));
  const Parsed parsed(bytes);
  CHECK(parsed.outline() == outline);
  REQUIRE(parsed.warnings.size() == 1);
  const Diagnostic& warning = parsed.warnings[0];
  CHECK(warning.code == Code::repaired);
  CHECK(LineAndColumn{warning.line, warning.column} == LineAndColumn{line, column});
}

TEST_CASE("malformed XML is refused at the fault") {
  const auto [bytes, line, column] = GENERATE(table<std::string, int, int>({
      {in_svg("<g>\r\n</a>"), 2, 1},
      {in_svg("\r<g x='1/><g y='2'/>"), 2, 6},
      {in_svg("\n<g x='1'<g/>"), 2, 1},
      {in_svg("\n<g x=1/>"), 2, 6},
      {in_svg("\n<g x='1'y='2'/>"), 2, 9},
      {in_svg("\n<g x='1' x='2'/>"), 2, 13},
      {in_svg(with_attributes(40) + "\na7='2'/>"), 2, 5},
      {in_svg("\n1 < 2"), 2, 3},
      {in_svg("<g>\n</g x>"), 2, 1},
      {in_svg("\n<!DOCTYPE svg>"), 2, 1},
      {in_svg("") + "\n" + in_svg(""), 2, 1},
      {"<!DOCTYPE svg [\n<!WHAT>]>" + in_svg(""), 2, 1},
  }));
  const Diagnostic error = Parsed(bytes).error;
  CAPTURE(bytes, error.message);
  CHECK(error.code == Code::malformed_xml);
  CHECK(error.file == "test.svg");
  CHECK(LineAndColumn{error.line, error.column} == LineAndColumn{line, column});
}

TEST_CASE("a file that is cut anywhere is called truncated") {
  const std::string whole =
      "<?xml version='1.0'?><!-- a --><!DOCTYPE svg [<!ENTITY e 'f'><!ATTLIST g a (b|c) 'b'>]>" +
      in_svg("<g x='1'>é&e;<![CDATA[c]]><!-- d --><rect/></g>");
  REQUIRE(Parsed(whole).document);
  for (std::size_t size = 1; size < whole.size(); ++size) {
    const std::string message = Parsed(whole.substr(0, size)).error.message;
    CAPTURE(size, message);
    CHECK(message.find("truncated") != std::string::npos);
  }
}

TEST_CASE("what is not SVG is named") {
  const auto [bytes, cause] = GENERATE(table<std::string, std::string>({
      {"", "empty"},
      {"\xef\xbb\xbf \n", "empty"},
      {"\x89PNG\r\n\x1a\n", "PNG"},
      {"%PDF-1.7", "PDF"},
      {"\x01\x02\xf3\x80zzz", "binary"},
      {"\n{\"error\": 404}", "JSON"},
      {"404: Not Found", "404: Not Found"},
      {"<!doctype html><meta charset=utf-8><p>Gone", "HTML"},
      {"<HTML><body><br></body></HTML>", "HTML"},
      {"<?xml version='1.0'?><Error><Code>AccessDenied</Code></Error>", "Error"},
      {"<svg xmlns='urn:other'/>", "urn:other"},
  }));
  const Diagnostic error = Parsed(bytes).error;
  CAPTURE(bytes, error.message);
  CHECK(error.code == Code::not_svg);
  CHECK(error.file == "test.svg");
  CHECK(error.message.find(cause) != std::string::npos);
}

TEST_CASE("the tree stays within the limits") {
  const auto [content, limit, needed] = GENERATE(table<std::string, Limit, int>({
      {"<g/><g/><!--<g/>--><![CDATA[<g/>]]>", Limit::elements, 3},
      {"<g><g/><g><g/></g></g>", Limit::nesting, 4},
      {with_attributes(40) + "/>", Limit::attributes, 40},
  }));
  CHECK(Parsed(in_svg(content), limited(limit, needed)).document);
  CHECK(Parsed(in_svg(content), limited(limit, needed - 1)).error.code == Code::limit_exceeded);
}

TEST_CASE("with the limits lifted, depth takes no stack") {
  constexpr std::size_t depth = 200'000;
  std::string starts;
  std::string ends;
  for (std::size_t level = 0; level < depth; ++level) {
    starts += "<g>";
    ends += "</g>";
  }
  CHECK(Parsed(in_svg(starts + ends), Limits::none()).root().descendants().size() == depth);
}

TEST_CASE("parsing can be cancelled") {
  std::stop_source stop;
  stop.request_stop();
  Task task({.stop = stop.get_token()});
  CHECK_THROWS_AS(parse_document(in_svg(""), "test.svg", {}, task), Failure);
}

TEST_CASE("HTML's void elements are closed where they were left open") {
  const Parsed parsed(in_svg("<p>a<br>b<img src='c'><br></br><hr/>\n<wbr></p>"));
  CHECK(parsed.outline() == "<p>a<br></>b<img src=c></><br></><hr></>\n<wbr></></>");
  REQUIRE(parsed.warnings.size() == 3);
  CHECK(parsed.warnings[2].code == Code::repaired);
  CHECK(parsed.warnings[2].line == 2);

  CHECK(Parsed(in_svg("<br><br><br><br><br>"), limited(Limit::nesting, 3)).outline() ==
        "<br></><br></><br></><br></><br></>");
  CHECK(Parsed(in_svg("<link><g/></link>")).outline() == "<link><g></></>");
  CHECK(Parsed(in_svg("<p><br><b></p>")).error.code == Code::malformed_xml);
}

}  // namespace panto::dom
