// Bytes to elements: gzip, encodings, entities, namespaces and the tree's links.
#include <memory>
#include <string>

#include "base/utf8.hpp"
#include "dom/document.hpp"
#include "fuzz.hpp"

namespace panto::fuzz {
namespace {

void require_utf8(std::string_view text) {
  require(encode_utf8(decode_utf8(text)) == text, "all text is valid UTF-8");
}

void check_element(const dom::Element& element) {
  const std::string_view source = element.position().source->text();
  const char first = source.at(element.position().offset);
  require(first == '<' || first == '&', "an element lies at its tag or its entity");
  require_utf8(element.name());
  require_utf8(element.namespace_uri());
  require_utf8(element.text());
  require_utf8(element.tail());
  for (const dom::Attribute attribute : element.attributes()) {
    require_utf8(attribute.value);
    require(element.value_of(attribute.name) == attribute.value, "names are not repeated");
    require(attribute.position.offset < source.size(), "a value lies in the source");
  }

  std::size_t descendants = 0;
  const dom::Element* previous = nullptr;
  for (const dom::Element& child : element.children()) {
    require(child.parent() == &element && child.previous_sibling() == previous, "links agree");
    descendants += 1 + child.descendants().size();
    previous = &child;
  }
  require(descendants == element.descendants().size(), "children hold all descendants");
}

}  // namespace

void fuzz_one(std::string_view input) {
  Task task({.limits = small_limits()});
  std::unique_ptr<dom::Document> document;
  try {
    document = dom::parse_document(std::string(input), "input", {}, task);
  } catch (const Failure&) {
    return;
  }
  require(document->root().descendants().size() + 1 == document->elements().size(),
          "the root holds all elements");
  for (const dom::Element& element : document->elements()) {
    check_element(element);
  }
}

}  // namespace panto::fuzz
