// The way into src/filter: a node's filters, worked out for one area of a grid of pixels.
#pragma once

#include <cstdint>

#include "base/task.hpp"
#include "filter/plane.hpp"
#include "filter/request.hpp"

namespace panto::filter {

/// Asks for the drawings that `apply` would, but gives no pixels to draw them on. Returns what
/// `apply` would spend from Limit::filter_work.
std::uint64_t rehearse(const Request& request, Sources& sources);

/// The result in sRGB. Its box lies within `request.area`.
Plane<Pixel> apply(const Request& request, Sources& sources, Task& task);

}  // namespace panto::filter
