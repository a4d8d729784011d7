// Paths as the operators that PDF and PostScript share. User space is the device.
#pragma once

#include <string_view>

#include "paint/vector_surface.hpp"
#include "pdf/operators.hpp"

namespace panto::paint {

/// "f*" as it is for the even-odd rule, and as "f" for the other.
std::string_view with_rule(FillRule rule, std::string_view even_odd_operator);

/// In the current colour: strokes the path if it has a pen, and otherwise fills it. It has a point.
void write_path(const StyledPath& styled, pdf::Operators& content);

void write_clipped(const StyledPath& clip, pdf::Operators& content, const Draw& draw);

}  // namespace panto::paint
