#include "paint/vector.hpp"

#include "geometry/matrix.hpp"
#include "paint/cairo_geometry.hpp"
#include "paint/cairo_surface.hpp"
#include "paint/page_estimate.hpp"
#include "paint/raster.hpp"
#include "paint/vector_painter.hpp"

namespace panto::paint {
namespace {

// The same resolution as `pixels_per_point`.
constexpr double pixels_per_css_pixel = 3;

bool keeps_vectors(cairo_surface_type_t type) {
  return type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_PS ||
         type == CAIRO_SURFACE_TYPE_SVG || type == CAIRO_SURFACE_TYPE_RECORDING ||
         type == CAIRO_SURFACE_TYPE_SCRIPT || type == CAIRO_SURFACE_TYPE_WIN32_PRINTING;
}

Box clip_box(cairo_t* cairo) {
  Box box;
  cairo_clip_extents(cairo, &box.left, &box.top, &box.right, &box.bottom);
  return box;
}

void draw_as_pixels(const scene::Scene& scene, const Matrix& surface_from_host, cairo_t* cairo,
                    Task& task) {
  Size density;
  cairo_surface_get_device_scale(cairo_get_group_target(cairo), &density.width, &density.height);
  cairo_scale(cairo, 1 / density.width, 1 / density.height);
  const PixelBox box = pixels_touching(clip_box(cairo));
  if (box.is_empty()) {
    return;
  }
  const Plane<Pixel> pixels(box, task);
  const Matrix output_from_host =
      translation(-box.left, -box.top) * scaling(density.width, density.height) * surface_from_host;
  paint_bitmap({scene.size, {}, scene.root}, {output_from_host}, pixels.view(), task);
  cairo_set_source(cairo, pattern_of(pixels).get());
  cairo_paint(cairo);
}

void draw_as_vectors(const scene::Scene& scene, const Matrix& surface_from_host, cairo_t* cairo,
                     Task& task) {
  const Box seen = clip_box(cairo);
  if (!seen.has_area()) {
    return;
  }
  const bool is_svg = cairo_surface_get_type(cairo_get_target(cairo)) == CAIRO_SURFACE_TYPE_SVG;
  const double density =
      device_density(seen.size(), is_svg ? pixels_per_css_pixel : pixels_per_point);
  cairo_scale(cairo, 1 / density, 1 / density);
  const Matrix device_from_surface = scaling(density, density);
  const PaintContext context{device_from_surface * surface_from_host};
  Job job(task);
  CairoSurface surface(cairo);
  const PixelBox area = pixels_touching(device_from_surface * seen);
  charge_page(*scene.root, context.device_from_host, context, area, surface, job);
  VectorPainter(surface, area, job, VectorPainter::Role::document)
      .draw_top(*scene.root, context.device_from_host, context);
}

/// Puts a context's path back, which saving its state does not.
class SavedPath {
 public:
  explicit SavedPath(cairo_t* cairo) : cairo_(cairo), path_(cairo_copy_path(cairo)) {
    cairo_new_path(cairo);
  }
  SavedPath(const SavedPath&) = delete;
  SavedPath& operator=(const SavedPath&) = delete;
  ~SavedPath() {
    cairo_new_path(cairo_);
    cairo_append_path(cairo_, path_.get());
  }

 private:
  cairo_t* cairo_;
  Owned<cairo_path_t> path_;
};

}  // namespace

void paint_on_cairo(const scene::Scene& scene, const OutputView& view, Size size, cairo_t* cairo,
                    Task& task) {
  require_success(cairo_status(cairo));
  const SavedPath path(cairo);
  const SavedState state(cairo);
  cairo_set_operator(cairo, CAIRO_OPERATOR_OVER);
  cairo_rectangle(cairo, 0, 0, size.width, size.height);
  cairo_clip(cairo);
  for (const Color& color : {view.background, scene.background}) {
    if (color.alpha > 0) {
      cairo_set_source_rgba(cairo, color.red, color.green, color.blue, color.alpha);
      cairo_paint(cairo);
    }
  }

  cairo_matrix_t user;
  cairo_get_matrix(cairo, &user);
  cairo_identity_matrix(cairo);
  const Matrix surface_from_host =
      Matrix{user.xx, user.yx, user.xy, user.yy, user.x0, user.y0} * view.output_from_host;
  const cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cairo));
  if (scene.root && is_invertible(surface_from_host)) {
    if (keeps_vectors(type)) {
      draw_as_vectors(scene, surface_from_host, cairo, task);
    } else {
      draw_as_pixels(scene, surface_from_host, cairo, task);
    }
  }
  require_success(cairo_status(cairo));
}

}  // namespace panto::paint
