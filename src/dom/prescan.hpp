// A quick pass over the tags, ahead of pugixml. It checks the limits before memory is spent, and
// cuts large documents into chunks, so that pugixml's own tree stays small and in the cache.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "dom/syntax.hpp"

namespace panto::dom {

/// Markup that is balanced once some start tags are put before it and some end tags after it.
struct Chunk {
  Markup markup;
  /// Names of the elements that begin before the chunk and end in it, innermost first.
  std::vector<std::string_view> ended;
  /// Names of the elements that begin in the chunk and end after it, outermost first.
  std::vector<std::string_view> begun;
  /// The name in the start tag with which the chunk ends, if that is of a void element of HTML and
  /// has no end tag.
  std::optional<Markup> unclosed;
};

struct Prescan {
  std::vector<Chunk> chunks;
  std::size_t element_count = 0;
  /// What follows the root element.
  Markup rest;
};

/// A chunk ends at the first tag past this many bytes.
inline constexpr std::size_t chunk_size = 16'384;

/// Scans the one element that a file's `markup` starts with, or all of an entity's. Fails where
/// tags do not match, unless that is because HTML's void elements were left open.
Prescan prescan_markup(const Markup& markup, const Task& task);

}  // namespace panto::dom
