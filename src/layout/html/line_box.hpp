// One line: its order from left to right, its inline boxes and its height (CSS 2, section 10.8).
#pragma once

#include <span>

#include "layout/html/atoms.hpp"

namespace panto::layout::html {

/// An atom with the room that it takes in one layout.
struct Slot {
  const Atom* atom = nullptr;
  double width = 0;
  /// For an atomic inline.
  PiecePtr piece;
};

/// Adds the pieces of a line, given in logical order, to `block`. Gives the line's height.
double add_line_box(Context& context, Piece& block, std::span<const Slot> line, Point corner);

}  // namespace panto::layout::html
