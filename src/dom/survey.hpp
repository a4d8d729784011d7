// A quick pass over the tags, ahead of pugixml. It checks the limits before memory is spent, and
// cuts large documents into pieces, so that pugixml's own tree stays small and in the cache.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "dom/syntax.hpp"

namespace panto::dom {

/// Markup that is balanced once some start tags are put before it and some end tags after it.
struct Piece {
  Markup markup;
  /// Names of the elements that begin before the piece and end in it, innermost first.
  std::vector<std::string_view> ended;
  /// Names of the elements that begin in the piece and end after it, outermost first.
  std::vector<std::string_view> begun;
};

struct Survey {
  std::vector<Piece> pieces;
  std::size_t element_count = 0;
  /// What follows the root element.
  Markup rest;
};

/// A piece ends at the first tag past this many bytes.
inline constexpr std::size_t piece_size = 16'384;

/// Surveys the one element that a file's `markup` starts with, or all of an entity's. Fails where
/// tags do not match.
Survey survey_markup(const Markup& markup, const Task& task);

}  // namespace panto::dom
