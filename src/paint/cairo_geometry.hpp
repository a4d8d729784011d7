// Paths, pens and paints in Cairo's terms, for surfaces that keep them as they are.
#pragma once

#include <cairo.h>

#include "base/bitmap.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "geometry/polygon.hpp"
#include "paint/cairo_handles.hpp"
#include "scene/paint.hpp"

namespace panto::paint {

void add_path(cairo_t* cairo, const Path& path, const Matrix& user_from_path);
void add_polygon(cairo_t* cairo, const Polygon& polygon, const Point& origin = {});

/// With every length multiplied by `scale`.
void set_pen(cairo_t* cairo, const Pen& pen, double scale);

/// For a user space that is the device. Null where Cairo would go wrong, or write a file of no end,
/// somewhere in `seen`.
Owned<cairo_pattern_t> make_gradient(const scene::Gradient& gradient,
                                     const Matrix& device_from_user, float opacity,
                                     const Box& seen);

/// With pixels of its own.
Owned<cairo_surface_t> make_image(ConstBitmapView pixels);

}  // namespace panto::paint
