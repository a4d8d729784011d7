// CSS Backgrounds and Borders Level 3, section 3.
#pragma once

#include <cstdint>

#include "layout/box_paint/rounded_box.hpp"

namespace panto::layout {

/// Whether it hides all that lies below it.
bool is_opaque(const Border& border);

enum class LineEnds : std::uint8_t { open, joined };

/// For a dashed or dotted line, with the gaps adjusted so that it holds whole dashes.
Pen broken_pen(const Border& border, double length, LineEnds ends);

/// Inwards from `outer`. `widths` stand in for the borders' own.
void paint_borders(const RoundedBox& outer, const Edges& widths, const Sides<Border>& borders,
                   Nodes& nodes);

/// Those of a table cell that holds half of each border, and draws all of it.
void paint_collapsed_borders(const Box& cell, Sides<Border> borders, Nodes& nodes);

}  // namespace panto::layout
