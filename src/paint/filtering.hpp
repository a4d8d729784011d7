// Joins the painter to src/filter.
#pragma once

#include <cstdint>

#include "paint/canvas.hpp"
#include "paint/filter_subject.hpp"

namespace panto::paint {

/// The node's filtered content in device pixels. The layer lies within `area`, and may be empty.
Layer apply_filters(const FilterSubject& subject, const PixelBox& area);

/// What `apply_filters` would spend from Limit::filter_work, filters within the content apart.
std::uint64_t filter_work(const FilterSubject& subject, const PixelBox& area);

}  // namespace panto::paint
