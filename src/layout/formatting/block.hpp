// Block containers (CSS 2, sections 9.4.1, 10.6.3 and 10.6.7).
#pragma once

#include <span>

#include "layout/formatting/formatting_context.hpp"

namespace panto::layout {

/// Whether the content of a block-level box is part of the block formatting context around it.
bool continues_flow(const LayoutState& state, const CssBox& box);

/// Lays out the box's inline content, or else `children`, as a block formatting context in
/// `fragment`. Gives the height of that content.
double fill_with_flow(LayoutState& state, BoxFragment& fragment, const ContainingBlock& inside,
                      std::span<CssBox* const> children);

}  // namespace panto::layout
