#pragma once

#include "layout/box_tree/css_box.hpp"
#include "text/math_table.hpp"

namespace panto::layout {

/// The layout constants of a box's first available font (MathML Core, section 5.1), in pixels.
class MathConstants {
 public:
  explicit MathConstants(const CssBox& box);

  double operator[](text::MathConstant constant) const;
  /// Whichever of the two suits the box's `math-style`.
  double by_style(text::MathConstant compact, text::MathConstant display) const {
    return (*this)[is_compact_ ? compact : display];
  }

 private:
  double fallback(text::MathConstant constant) const;

  const text::Font* font_;
  const text::FontMetrics& metrics_;
  double em_;
  bool is_compact_;
};

}  // namespace panto::layout
