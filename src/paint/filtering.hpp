// Joins the painter to src/filter.
#pragma once

#include <cstdint>

#include "filter/plane.hpp"
#include "paint/filter_subject.hpp"

namespace panto::paint {

/// The node's filtered content in device pixels. The plane lies within `area`, and may be empty.
filter::Plane<Pixel> apply_filters(const FilterSubject& subject, const PixelBox& area);

/// What `apply_filters` would spend from Limit::filter_work, filters within the content apart.
std::uint64_t filter_work(const FilterSubject& subject, const PixelBox& area);

bool reads_background(const scene::Effects& effects);

}  // namespace panto::paint
