// A scene as static SVG 1.1. docs/plain-svg.md says what the result holds.
#pragma once

#include <functional>
#include <string_view>

#include "base/task.hpp"
#include "paint/view.hpp"
#include "panto/pages.hpp"
#include "scene/node.hpp"

namespace panto::plain_svg {

/// Writes a whole file, whose canvas is `size` CSS pixels. Nothing reaches `sink` until the file is
/// complete in memory, which counts against Limit::layer_bytes.
void write_file(const scene::Scene& scene, const paint::OutputView& view, Size size,
                const PageOptions& options, const std::function<void(std::string_view)>& sink,
                Task& task);

}  // namespace panto::plain_svg
