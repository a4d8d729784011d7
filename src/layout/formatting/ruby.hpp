// Annotations over or under their base text (CSS Ruby Annotation Layout Level 1). The base stays
// ordinary inline content, between a `ruby_start` item and the `annotation` item.
#pragma once

#include <span>
#include <vector>

#include "layout/formatting/line_box.hpp"
#include "layout/formatting/line_metrics.hpp"

namespace panto::layout {

bool is_ruby_annotation(const CssBox& box);

/// Section 2.3: gives each annotation the content before it as its base, which no line divides.
std::vector<InlineItem> pair_ruby(std::vector<InlineItem> items);

/// Lays out the annotations, and widens the bases that are narrower (sections 3.1.1 and 5.1).
void size_ruby_columns(LayoutState& state, std::span<LineItem> items, double container_width);

/// Shares out the free space of a base or an annotation by `ruby-align` (section 4.3). Gives what
/// goes before the first item; the rest that the items did not take goes after the last.
double spread_ruby(std::span<LineItem> items, double free_space, style::RubyAlign align);

/// The em box of a font, at which a base and its annotation meet.
LayoutBounds em_box(const CssBox& box);
/// How far the baseline of an annotation lies below that of its ruby container.
double annotation_drop(const CssBox& annotation, const CssBox& container);

}  // namespace panto::layout
