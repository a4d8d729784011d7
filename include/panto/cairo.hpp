// Drawing onto a Cairo context of the caller's. No other header needs Cairo's.
#pragma once

#include <cairo.h>

#include "panto/document.hpp"
#include "panto/export.h"

namespace panto {

/// Draws over what is there. The canvas lies at the origin of the context's user space, and the
/// context's matrix and clip apply and are left as they were.
PANTO_API Result<> draw(cairo_t* context, const Document& document,
                        const RenderOptions& options = {});

}  // namespace panto
