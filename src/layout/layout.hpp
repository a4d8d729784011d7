// From a styled document to a scene.
#pragma once

#include <optional>

#include "base/task.hpp"
#include "layout/core/main_document.hpp"
#include "layout/core/view.hpp"
#include "scene/node.hpp"

namespace panto::layout {

/// rsvg-convert's rules: `width` and `height`; what they leave open from the `viewBox`; else the
/// size of what is painted. It may have no area.
Size natural_size(const MainDocument& document, std::optional<double> time, Task& task);

scene::Scene lay_out(const MainDocument& document, const View& view, Task& task);

}  // namespace panto::layout
