// Continuing an image beyond its edges.
#pragma once

#include "filter/result.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// What lies within `edges`, continued as `mode` says. With `wrap` this is feTile; `edges` need
/// not be whole pixels, so that tiles keep their exact period.
struct Extension {
  Box edges;
  scene::fe::EdgeMode mode = scene::fe::EdgeMode::none;

  PixelBox input_for(const PixelBox& area) const;
};

/// The result covers all of `area`.
FilterResult extend(const FilterResult& input, const Extension& extension, const PixelBox& area,
                    Task& task);

}  // namespace panto::filter
