// The `filter` element (Filter Effects Level 1, sections 7 to 9.4).
#pragma once

#include <cstdint>
#include <optional>

#include "layout/resources/resources.hpp"
#include "scene/filter.hpp"

namespace panto::layout {

/// Whether a result depends on `currentcolor`. Browsers let no such result displace another
/// (section 15).
enum class Taint : std::uint8_t { clean, tainted };

/// For an element whose fill box is `box`. Nothing where the URL names no filter. `taint` is that
/// of the source graphic, and becomes that of the result.
std::optional<scene::Filter> filter_from_element(Resources& resources, const StyledElement& target,
                                                 const style::Url& url, const Box& box,
                                                 Taint& taint);

}  // namespace panto::layout
