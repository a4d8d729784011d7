#include "text/outline.hpp"

#include <algorithm>
#include <cmath>
#include <exception>
#include <limits>
#include <type_traits>
#include <vector>

#include <freetype/ftoutln.h>

#include "text/harfbuzz.hpp"

namespace panto::text {
namespace {

/// Takes a glyph's segments from HarfBuzz, which no exception may unwind through.
struct OutlineSink {
  Path path;
  std::exception_ptr failure;
};

template <class Step>
void add_to_sink(void* data, const Step& step) noexcept {
  auto& sink = *static_cast<OutlineSink*>(data);
  try {
    step(sink.path);
  } catch (...) {
    sink.failure = std::current_exception();
  }
}

// HarfBuzz raises quadratic curves to cubic ones by itself.
Owned<hb_draw_funcs_t> make_outline_functions() {
  Owned<hb_draw_funcs_t> functions(hb().draw_funcs_create());
  hb().draw_funcs_set_move_to_func(
      functions.get(),
      [](hb_draw_funcs_t*, void* sink, hb_draw_state_t*, float x, float y, void*) {
        add_to_sink(sink, [&](Path& path) { path.move_to({x, y}); });
      },
      nullptr, nullptr);
  hb().draw_funcs_set_line_to_func(
      functions.get(),
      [](hb_draw_funcs_t*, void* sink, hb_draw_state_t*, float x, float y, void*) {
        add_to_sink(sink, [&](Path& path) { path.line_to({x, y}); });
      },
      nullptr, nullptr);
  hb().draw_funcs_set_cubic_to_func(
      functions.get(),
      [](hb_draw_funcs_t*, void* sink, hb_draw_state_t*, float x1, float y1, float x2, float y2,
         float x, float y, void*) {
        add_to_sink(sink, [&](Path& path) { path.cubic_to({x1, y1}, {x2, y2}, {x, y}); });
      },
      nullptr, nullptr);
  hb().draw_funcs_set_close_path_func(
      functions.get(),
      [](hb_draw_funcs_t*, void* sink, hb_draw_state_t*, void*) {
        add_to_sink(sink, [](Path& path) { path.close(); });
      },
      nullptr, nullptr);
  return functions;
}

/// The verbs of `model` over other points.
Path with_points(const Path& model, const std::vector<Point>& points) {
  Path path;
  path.reserve(model.verbs().size(), points.size());
  std::size_t next = 0;
  for (const Verb verb : model.verbs()) {
    switch (verb) {
      case Verb::move:
        path.move_to(points[next]);
        break;
      case Verb::line:
        path.line_to(points[next]);
        break;
      case Verb::cubic:
        path.cubic_to(points[next], points[next + 1], points[next + 2]);
        break;
      case Verb::close:
        path.close();
        break;
    }
    next += point_count(verb);
  }
  return path;
}

/// FreeType's index of a point, whose type differs between its releases.
using PointIndex = std::remove_pointer_t<decltype(FT_Outline::contours)>;

std::vector<PointIndex> contour_ends(const Path& path) {
  std::vector<PointIndex> ends;
  std::size_t count = 0;
  for (const Verb verb : path.verbs()) {
    if (verb == Verb::move) {
      ends.emplace_back();
    }
    count += point_count(verb);
    ends.back() = static_cast<PointIndex>(count - 1);
  }
  return ends;
}

}  // namespace

Path read_outline(hb_font_t* font, GlyphId id) {
  static const Owned<hb_draw_funcs_t> functions = make_outline_functions();
  OutlineSink sink;
  hb().font_draw_glyph(font, id, functions.get(), &sink);
  if (sink.failure) {
    std::rethrow_exception(sink.failure);
  }
  return std::move(sink.path);
}

Path emboldened(const Path& outline, double width) {
  constexpr double steps_per_em = 1 << 16;
  constexpr double farthest_in_ems = 100;
  const auto is_tame = [&](Point point) { return norm(point) < farthest_in_ems; };
  if (outline.points().size() > std::numeric_limits<PointIndex>::max() ||
      !std::ranges::all_of(outline.points(), is_tame)) {
    return outline;
  }
  std::vector<FT_Vector> steps;
  for (const Point point : outline.points()) {
    steps.push_back({std::lround(point.x * steps_per_em), std::lround(point.y * steps_per_em)});
  }
  // Control points move like any others, so FreeType needs no tags.
  std::vector<PointIndex> ends = contour_ends(outline);
  FT_Outline view{.n_contours = static_cast<PointIndex>(ends.size()),
                  .n_points = static_cast<PointIndex>(steps.size()),
                  .points = steps.data(),
                  .contours = ends.data()};
  if (FT_Outline_Embolden(&view, std::lround(width * steps_per_em)) != 0) {
    return outline;
  }
  // FreeType keeps the lowest corner in place.
  std::vector<Point> points;
  points.reserve(steps.size());
  for (const FT_Vector step : steps) {
    points.push_back({step.x / steps_per_em - width / 2, step.y / steps_per_em - width / 2});
  }
  return with_points(outline, points);
}

}  // namespace panto::text
