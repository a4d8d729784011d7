// Helpers for the tests of the cascade and of what is built on it.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "dom/testing.hpp"
#include "style/cascade.hpp"
#include "style/explain.hpp"
#include "style/resolver.hpp"

namespace panto::style {

inline std::string with_sheet(std::string_view sheet, std::string_view content) {
  return concat("<style><![CDATA[", sheet, "]]></style>", content);
}

/// An `svg` element's content with its cascade.
struct StyledDocument {
  explicit StyledDocument(std::string_view content, Environment environment = {},
                          const Limits& limits = {}, const ResourceGate& gate = {})
      : task({.limits = limits}),
        document(dom::parse_document(dom::in_svg(content), "test.svg", {}, task)),
        cascade(*document, std::move(environment), gate, task),
        resolver(cascade, task) {}

  ComputedStyle style_of(const dom::Element& element) {
    const dom::Element* const parent = element.parent();
    return resolver
        .resolve(ElementView(element), parent != nullptr ? style_of(*parent) : ComputedStyle())
        .style;
  }
  ComputedStyle style_of(std::string_view id) { return style_of(*document->find(id)); }
  std::string value(std::string_view id, std::string_view property) {
    return computed_text(style_of(id), property).value();
  }
  std::vector<Diagnostic> warnings() { return task.report().warnings(); }

  Task task;
  std::unique_ptr<dom::Document> document;
  Cascade cascade;
  Resolver resolver;
};

}  // namespace panto::style
