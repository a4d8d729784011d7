// What the boxes that hold no others show.
#pragma once

#include "layout/box_tree/css_box.hpp"
#include "layout/core/box_areas.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

/// An image or an inline `svg`, in its content box.
scene::NodePtr paint_replaced(Resources& resources, const CssBox& box,
                              const RoundedBox& content_edge);

scene::NodePtr paint_bullet(const CssBox& box, const Box& area);

}  // namespace panto::layout
