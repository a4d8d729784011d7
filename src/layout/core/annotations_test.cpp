#include "layout/core/annotations.hpp"

#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

void gather_annotations(const scene::Node& node, std::vector<scene::Annotation>& found) {
  if (const auto* group = std::get_if<scene::Group>(&node.content)) {
    if (group->annotation) {
      found.push_back(*group->annotation);
    }
    for (const scene::NodePtr& child : group->children) {
      gather_annotations(*child, found);
    }
  }
}

std::vector<scene::Annotation> annotations_in(std::string_view content, bool annotates = true) {
  std::vector<scene::Annotation> found;
  gather_annotations(*Sample(square_svg(content)).scene({.annotates = annotates}).root, found);
  return found;
}

}  // namespace

TEST_CASE("a scene has annotations only if its view asks") {
  const std::string content = "<a id='a' href='#a'><text y='20'>Text</text></a>";
  CHECK(annotations_in(content).size() == 2);
  CHECK(annotations_in(content, false).empty());
}

TEST_CASE("only some links are kept") {
  const auto [href, url] = GENERATE(table<std::string, std::string>({
      {" HTTPS://example.com/a ", "HTTPS://example.com/a"},
      {"mailto:a@example.com", "mailto:a@example.com"},
      {"#a%20b", "#a b"},
      {"java&#10;script:alert(1)", ""},
      {"file:///etc/passwd", ""},
      {"other.svg", ""},
      {"#", ""},
  }));
  const std::optional<scene::Link> link =
      annotations_in(concat("<a id='a' href='", href, "'><rect width='5' height='5'/></a>"))
          .at(0)
          .link;
  CHECK(link.value_or(scene::Link{}).url == url);
}

TEST_CASE("each glyph says its own characters, from left to right") {
  const std::string text = "<text y='20' font-family='DejaVu Sans'>fit אב</text>";
  const std::string label =
      "<foreignObject width='99' height='99'><p xmlns='http://www.w3.org/1999/xhtml' "
      "style='font-family: DejaVu Sans'>fit אב</p></foreignObject>";
  std::vector<std::string> texts;
  for (const scene::Annotation& annotation : annotations_in(GENERATE_COPY(text, label))) {
    for (const scene::Glyph& glyph : annotation.text.value_or(scene::GlyphRun{}).glyphs) {
      texts.push_back(glyph.text);
    }
  }
  CHECK(texts == std::vector<std::string>{"fi", "t", " ", "ב", "א"});
}

}  // namespace panto::layout::testing
