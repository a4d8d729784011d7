#include "dom/document.hpp"

#include <string>
#include <vector>

#include "dom/testing.hpp"
#include "testing/catch.hpp"

namespace panto::dom {

TEST_CASE("elements are linked in document order") {
  const Parsed parsed(in_svg("<g><rect/><circle/></g><path/>"));
  const std::span<const Element> all = parsed.document->elements();
  REQUIRE(all.size() == 5);
  const Element& group = all[1];
  CHECK(parsed.root().parent() == nullptr);
  CHECK(parsed.root().next_sibling() == nullptr);
  CHECK(group.parent() == &parsed.root());
  CHECK(group.first_child() == &all[2]);
  CHECK(group.next_sibling() == &all[4]);
  CHECK(all[4].previous_sibling() == &group);
  CHECK(all[2].previous_sibling() == nullptr);
  CHECK(all[3].next_sibling() == nullptr);
  CHECK(all[3].first_child() == nullptr);
  CHECK(group.descendants().size() == 2);
  CHECK(group.contains(all[3]));
  CHECK_FALSE(group.contains(all[4]));

  std::vector<Tag> children;
  for (const Element& child : parsed.root().children()) {
    children.push_back(child.tag());
  }
  CHECK(children == std::vector{Tag::g, Tag::path});
  CHECK(parsed.document->has(Tag::circle));
  CHECK_FALSE(parsed.document->has(Tag::text));
}

TEST_CASE("text is split at child elements and joined across comments and CDATA") {
  const Parsed parsed(
      in_svg("<text>a<!-- b -->c<![CDATA[<&d;]]><tspan/> <tspan>e</tspan>f</text>"));
  CHECK(parsed.outline() == "<text>ac<&d;<tspan></> <tspan>e</>f</>");
}

TEST_CASE("plain values are views of the source, with their positions") {
  const Parsed parsed(in_svg("\n  <rect x='1'\n fill = \"red\">\nab</rect>"));
  const Element& rect = *parsed.root().first_child();
  const Attribute fill = *rect.attribute("fill");
  CHECK(fill.value.data() == parsed.document->source().text().data() + fill.position.offset);
  CHECK(place_of(rect.position()) == LineAndColumn{2, 3});
  CHECK(place_of(fill.position) == LineAndColumn{3, 10});
  CHECK(place_of(rect.text_position()) == LineAndColumn{3, 15});
  CHECK_FALSE(rect.attribute("y"));
}

TEST_CASE("an id finds the first element that has it") {
  const Parsed parsed(in_svg("<rect id='a'/><circle id='a'/><g id=''/>"));
  CHECK(parsed.document->find("a")->tag() == Tag::rect);
  CHECK(parsed.document->find("A") == nullptr);
  CHECK(parsed.document->find("") == nullptr);
}

TEST_CASE("edits change one document and not its clone") {
  Parsed parsed(in_svg("<rect id='a' x='1' y='2'>old</rect>"));
  Document& document = *parsed.document;
  const Element& rect = *document.find("a");
  document.set_attribute(rect, "x", "10");
  const std::unique_ptr<Document> clone = document.clone();

  document.set_attribute(rect, "id", "b");
  document.set_attribute(rect, "width", rect.value_of("x"));
  document.remove_attribute(rect, "y");
  CHECK(parsed.outline() == "<rect id=b x=10 width=10>old</>");
  CHECK(document.find("a") == nullptr);
  CHECK(document.find("b") == &rect);

  parsed.document.reset();
  CHECK(outline_inside(clone->root()) == "<rect id=a x=10 y=2>old</>");
  CHECK(&clone->find("a")->document() == clone.get());
}

}  // namespace panto::dom
