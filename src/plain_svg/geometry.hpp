// Paths as the elements and path data that describe them most briefly.
#pragma once

#include <string>

#include "base/task.hpp"
#include "geometry/path.hpp"
#include "plain_svg/markup.hpp"

namespace panto::plain_svg {

/// Points are rounded before their differences are taken, so errors do not add up.
std::string path_text(const Path& path, const Precision& precision, const Task& task);

/// A stroke magnifies the direction of the shortest segment or handle, so that must survive.
Precision stroking_precision(const Path& path, const Precision& precision);

/// A `rect`, `circle` or `ellipse` that starts and turns as the path does, or else a `path`.
Tag geometry_tag(const Path& path, const Precision& precision, const Task& task);

}  // namespace panto::plain_svg
