#pragma once

#include "base/task.hpp"
#include "paint/view.hpp"
#include "panto/pages.hpp"
#include "postscript/document.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// The output's unit is the point.
void add_postscript_page(const scene::Scene& scene, const OutputView& view, Size size,
                         ImageData image_data, postscript::Document& document, Task& task);

}  // namespace panto::paint
