// What MathML's algorithms measure and arrange (MathML Core, section 3.1.2).
#pragma once

#include <vector>

#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// An element's content, or its margin box. Its origin is the start of its baseline, and x runs
/// in the inline direction.
struct MathBox {
  double width = 0;
  double ascent = 0;
  double descent = 0;
  double italic_correction = 0;
  std::vector<ChildFragment> fragments;

  double height() const { return ascent + descent; }
  /// Puts in what `part` holds, with its origin at `origin`. The sizes stay as they are.
  void place(const MathBox& part, Point origin);
  /// The same, growing to hold it.
  void enclose(const MathBox& part, Point origin);
};

/// How far ink reaches from a baseline, rounded outwards as Chromium measures it.
double ink_pixels(double reach);

/// The margin box around a fragment whose baseline is `baseline` below its top.
MathBox margin_box_of(BoxFragmentPtr fragment, double baseline);

/// Gives a fragment its content, which starts `indent` from the start of its content box.
void fill_fragment(BoxFragment& fragment, const MathBox& content, double indent);

/// The bar of a fraction or a radical, with its baseline through its middle.
MathBox bar_of(const CssBox& owner, Size size);

}  // namespace panto::layout
