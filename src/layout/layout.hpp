// From a styled document to a scene.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "animation/animated_state.hpp"
#include "base/task.hpp"
#include "layout/core/layout_cache.hpp"
#include "layout/core/main_document.hpp"
#include "layout/core/view.hpp"
#include "scene/node.hpp"

namespace panto::layout {

/// rsvg-convert's rules: `width` and `height`; what they leave open from the `viewBox`; else the
/// size of what is painted. It may have no area.
Size natural_size(const MainDocument& document, std::optional<double> time, Task& task);

/// A `cache` changes nothing in the result.
scene::Scene lay_out(const MainDocument& document, const View& view, Task& task,
                     LayoutCache* cache = nullptr);

/// What animation does to each of the elements in the view.
std::vector<animation::AnimatedState> animated_states(
    const MainDocument& document, const View& view, std::span<const std::uint32_t> element_indices,
    Task& task);

}  // namespace panto::layout
