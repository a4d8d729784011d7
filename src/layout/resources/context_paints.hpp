// `context-fill` and `context-stroke` (SVG 2, section 11.2).
//
// A gradient or pattern belongs to the context element's user space and bounding box, and neither
// is known from the inside while layout works upwards. So such a paint is first given as a
// stand-in, which is replaced once the content is complete.
#pragma once

#include <optional>

#include "layout/resources/resources.hpp"

namespace panto::layout {

/// `kind` is `context_fill` or `context_stroke`.
std::optional<scene::Paint> context_paint(Resources& resources, ContextElement& context,
                                          style::Paint::Kind kind);

/// `content`'s parent space is the context element's user space, and `box` is its fill box.
scene::NodePtr replace_stand_ins(Resources& resources, const ContextElement& context,
                                 scene::NodePtr content, const Box& box);

}  // namespace panto::layout
