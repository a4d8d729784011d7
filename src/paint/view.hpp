#pragma once

#include "geometry/box.hpp"
#include "panto/color.hpp"

namespace panto::paint {

/// How a scene lies in the output.
struct OutputView {
  /// Nothing is drawn if it cannot be inverted.
  Matrix output_from_host;
  /// Covers the whole output, behind the scene's own background.
  Color background;

  bool operator==(const OutputView&) const = default;
};

}  // namespace panto::paint
