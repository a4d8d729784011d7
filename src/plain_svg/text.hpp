// Glyph runs as `text` elements, which the reader sets again in its own fonts.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plain_svg/graphic.hpp"
#include "plain_svg/paints.hpp"

namespace panto::plain_svg {

/// `outlines` are the children of the run's group. Nothing where only they can show the run.
std::optional<Graphic> write_text(const scene::GlyphRun& run,
                                  const std::vector<scene::NodePtr>& outlines, const Space& space,
                                  PaintWriter& paints, const Context& context);

/// In reading order.
std::string characters_of(const scene::GlyphRun& run);

}  // namespace panto::plain_svg
