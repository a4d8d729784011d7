// How elements, matrices and boxes are written for people. All of it is printable.
#pragma once

#include <optional>
#include <string>

#include "panto/panto.hpp"

namespace panto::cli {

/// "rect#logo".
std::string label_of(Element element);
/// "matrix(1, 0, 0, 1, 10, 20)", as CSS serialises it.
std::string matrix_text(const Matrix& matrix);
/// "30x40 at 10,20", or "-".
std::string box_text(const std::optional<Rect>& box);

}  // namespace panto::cli
