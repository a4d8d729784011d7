// Helpers for this folder's tests.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "dom/document.hpp"

namespace panto::dom {

inline std::string in_svg(std::string_view content) {
  return concat("<svg xmlns='http://www.w3.org/2000/svg'>", content, "</svg>");
}

inline LineAndColumn place_of(Position position) {
  return position.source->locate(position.offset);
}

inline Limits limited(Limit limit, std::uint64_t value) {
  Limits limits;
  limits.set(limit, value);
  return limits;
}

/// An element's content in a short form without quotes or escapes: "<g id=a>text</>".
inline std::string outline_inside(const Element& element) {
  std::string outline(element.text());
  for (const Element& child : element.children()) {
    outline += concat("<", child.name());
    for (const Attribute attribute : child.attributes()) {
      outline += concat(" ", attribute.name, "=", attribute.value);
    }
    outline += concat(">", outline_inside(child), "</>", child.tail());
  }
  return outline;
}

/// A document or the reason for its refusal, with the warnings.
struct Parsed {
  explicit Parsed(std::string bytes, const Limits& limits = {}, const ResourceGate& gate = {}) {
    Task task({.limits = limits});
    try {
      document = parse_document(std::move(bytes), "test.svg", {}, task, gate);
    } catch (const Failure& failure) {
      error = failure.diagnostic();
    }
    warnings = task.report().warnings();
  }

  const Element& root() const { return document->root(); }
  std::string outline() const { return document ? outline_inside(root()) : error.message; }

  std::unique_ptr<Document> document;
  Diagnostic error;
  std::vector<Diagnostic> warnings;
};

}  // namespace panto::dom
