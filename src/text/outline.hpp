#pragma once

#include "geometry/path.hpp"
#include "text/font.hpp"

namespace panto::text {

/// In font units, with y upwards.
Path read_outline(hb_font_t* font, GlyphId id);

/// An outline in ems, with each stem made `width` thicker about its middle.
Path emboldened(const Path& outline, double width);

}  // namespace panto::text
