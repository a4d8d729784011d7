// Joins the painter to src/filter.
#pragma once

#include <cstdint>

#include "filter/plane.hpp"
#include "filter/request.hpp"
#include "paint/filter_subject.hpp"

namespace panto::paint {

/// The node's filtered content in device pixels. The plane lies within `area`, and may be empty.
filter::Plane<Pixel> apply_filters(const FilterSubject& subject, const PixelBox& area);

/// See filter::rehearse.
std::uint64_t rehearse_filters(const FilterSubject& subject, const PixelBox& area,
                               filter::Sources& sources);

bool reads_background(const scene::Effects& effects);
/// Whether the node or any within it does. It can then be painted only with its ancestors at hand.
bool needs_backdrop(const scene::Node& node);

}  // namespace panto::paint
