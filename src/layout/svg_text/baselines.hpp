// Where the baselines of SVG text lie. Like browsers, these go by a font's ascent and descent and
// not by its table of baselines.
#pragma once

#include "geometry/matrix.hpp"
#include "layout/core/styled_element.hpp"
#include "text/font.hpp"

namespace panto::layout {

/// The screen's pixels. Chromium lays text out in its font as scaled to them, where metrics are
/// whole numbers, and draws each glyph with its baseline between two rows.
class PixelGrid {
 public:
  /// That of a `text` element. It takes a walk to the root.
  PixelGrid(const StyledElement& text);

  /// In user units.
  double pixel_size() const { return 1 / pixels_per_unit_; }
  /// With the ascent and descent rounded.
  text::FontMetrics rounded(text::FontMetrics metrics, double font_size) const;
  /// Moves a glyph whose baseline runs along a row or a column to the nearest edge of one.
  Matrix snapped(const Matrix& user_from_glyph) const;

 private:
  Matrix host_from_user_;
  double pixels_per_unit_ = 1;
};

/// How far above the alphabetic baseline another lies.
double baseline_height(style::Baseline baseline, const text::FontMetrics& metrics);

}  // namespace panto::layout
