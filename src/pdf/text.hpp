// Glyph runs as text objects (9.4), which a reader can search and copy.
#pragma once

#include <cstdint>

#include "pdf/content.hpp"
#include "pdf/fonts.hpp"
#include "scene/annotation.hpp"

namespace panto::pdf {

/// The values are those of 9.3.6. Invisible text embeds no outline.
enum class TextMode : std::uint8_t { fill, stroke, fill_and_stroke, invisible };

/// Whether an embedded font may and can draw the run.
bool can_embed(const scene::GlyphRun& run);

/// With the content's current colours and pen. Unless it is invisible, the run can be embedded.
void show_text(const scene::GlyphRun& run, const Matrix& user_from_node, TextMode mode,
               Fonts& fonts, Content& content);

}  // namespace panto::pdf
