// The document type declaration. Only its internal subset is ever read.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "dom/entities.hpp"
#include "dom/syntax.hpp"

namespace panto::dom {

/// An attribute as it was written.
struct RawAttribute {
  std::string_view name;
  Markup value;
};

/// What `<!ATTLIST>` gives elements that do not say otherwise, by the elements' written names.
using DefaultAttributes = std::unordered_map<std::string_view, std::vector<RawAttribute>>;

/// Removes the `<!DOCTYPE>` that `markup` starts with, and records what it declares.
void read_doctype(Markup& markup, Entities& entities, DefaultAttributes& defaults,
                  const Task& task);

}  // namespace panto::dom
