// Pantograph draws SVG as a browser would. This header is the whole C++ interface.
//
//   const auto document = panto::Document::load("in.svg");
//   if (document && document->write_png("out.png", {.width = 512})) { ... }
#pragma once

#include <string_view>

#include "panto/color.hpp"
#include "panto/compare.hpp"
#include "panto/control.hpp"
#include "panto/diagnostic.hpp"
#include "panto/document.hpp"
#include "panto/element.hpp"
#include "panto/export.h"
#include "panto/geometry.hpp"
#include "panto/limits.hpp"
#include "panto/options.hpp"
#include "panto/output.hpp"
#include "panto/pages.hpp"
#include "panto/result.hpp"
#include "panto/transform.hpp"

namespace panto {

/// Of the library that is running, such as "1.1.0".
PANTO_API std::string_view version();

}  // namespace panto
