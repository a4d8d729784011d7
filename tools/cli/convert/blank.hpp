// Noticing an animation that was drawn at a moment when it shows nothing.
#pragma once

#include "panto/panto.hpp"

namespace panto::cli {

/// Whether the picture is all of one colour with these options, though it shows something at its
/// poster time. A document without animation is not drawn to find out.
bool is_blank_until_poster(const Document& document, RenderOptions options);

}  // namespace panto::cli
