// Spreading a line over its width (CSS Text Level 3, section 6.4).
#pragma once

#include <vector>

#include "layout/formatting/line_box.hpp"

namespace panto::layout {

/// Whether justifying adds space between two characters that no space parts.
bool justifies_between(char32_t before, char32_t after, const style::ComputedStyle& style);

/// `line` is in logical order. Gives what is left of `free_space`.
double justify(std::vector<LineItem>& line, double free_space);

}  // namespace panto::layout
