#include "paint/scan.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstring>
#include <span>
#include <utility>

#include "paint/cairo_geometry.hpp"
#include "paint/cairo_handles.hpp"

namespace panto::paint {
namespace {

// Cairo gives a pixel whose centre lies on an aliased edge to the other side than browsers do.
constexpr double aliased_nudge = 1.0 / 128;
// Cairo cannot be interrupted, so it gets no more at once than takes it a moment.
constexpr double most_edge_rows = 1e5;

/// Cairo converts a row of pixels in one step if no edge ends within it, and in fifteen otherwise.
/// So a corner at which the outline barely turns slides along it to the nearest border of a row.
void slide_corners_to_rows(std::span<Point> contour) {
  // Between where the two edges cross that border, in pixels. The corner goes half way.
  constexpr double widest_gap = 0.16;
  const Point first = contour.front();
  Point previous = contour.back();
  for (std::size_t index = 0; index < contour.size(); ++index) {
    const Point corner = contour[index];
    const Point in = corner - std::exchange(previous, corner);
    const Point out = (index + 1 < contour.size() ? contour[index + 1] : first) - corner;
    if (!(std::min(in.y, out.y) >= 1 || std::max(in.y, out.y) <= -1)) {
      continue;
    }
    const double shift = std::floor(corner.y + 0.5) - corner.y;
    const double along_in = shift * in.x / in.y;
    const double along_out = shift * out.x / out.y;
    if (std::abs(along_in - along_out) <= widest_gap) {
      contour[index] = corner + Point{(along_in + along_out) / 2, shift};
    }
  }
}

/// The rows of `alphas` start at multiples of four bytes.
Owned<cairo_t> context_for(PixelView<Alpha> alphas) {
  const Owned<cairo_surface_t> surface(
      cairo_image_surface_create_for_data(alphas.pixels, CAIRO_FORMAT_A8, alphas.width,
                                          alphas.height, static_cast<int>(alphas.stride)));
  return Owned<cairo_t>(cairo_create(surface.get()));
}

/// The corner of `box` lands on the context's origin.
void fill_polygon(cairo_t* cairo, Polygon& polygon, ScanMode mode, const PixelBox& box) {
  std::size_t start = 0;
  for (const std::size_t end : polygon.ends) {
    slide_corners_to_rows(std::span(polygon.points).subspan(start, end - start));
    start = end;
  }
  cairo_set_fill_rule(cairo, to_cairo(mode.rule));
  cairo_set_antialias(cairo, mode.antialias ? CAIRO_ANTIALIAS_DEFAULT : CAIRO_ANTIALIAS_NONE);
  const Point nudge = mode.antialias ? Point{} : Point{aliased_nudge, aliased_nudge};
  add_polygon(cairo, polygon, to_box(box).origin() - nudge);
  cairo_fill(cairo);
  require_success(cairo_status(cairo));
}

/// The rows of `box` that each edge crosses, added up: what Cairo's time follows.
double edge_rows(const Polygon& polygon, const PixelBox& box) {
  const auto row_of = [&](Point point) { return std::clamp<double>(point.y, box.top, box.bottom); };
  double rows = 0;
  for (std::size_t index = 0; index < polygon.ends.size(); ++index) {
    double previous = row_of(polygon.contour(index).back());
    for (const Point point : polygon.contour(index)) {
      rows += std::abs(row_of(point) - previous);
      previous = row_of(point);
    }
  }
  return rows;
}

struct ScanPart {
  PixelBox box;
  Polygon polygon;
};

ScanPart part_within(const Polygon& polygon, const PixelBox& box) {
  ScanPart part{box, polygon};
  clip_polygon(part.polygon, to_box(box));
  return part;
}

/// Side by side, Cairo has fewer edges at hand and they stay in the cache. That is no gain where
/// many edges cross the cut, which would add as many along it.
std::array<ScanPart, 2> halves_of(const Polygon& polygon, const PixelBox& box, double work) {
  constexpr int narrowest = 8;
  constexpr double most_added_work = 1.15;
  if (box.width() >= narrowest) {
    const int x = box.left + box.width() / narrowest * 4;
    std::array halves{part_within(polygon, {box.left, box.top, x, box.bottom}),
                      part_within(polygon, {x, box.top, box.right, box.bottom})};
    if (edge_rows(halves[0].polygon, box) + edge_rows(halves[1].polygon, box) <=
        most_added_work * work) {
      return halves;
    }
  }
  const int y = box.top + box.height() / 2;
  return {part_within(polygon, {box.left, box.top, box.right, y}),
          part_within(polygon, {box.left, y, box.right, box.bottom})};
}

void scan_in_parts(Polygon& polygon, ScanMode mode, const PixelBox& box, PixelView<Alpha> alphas,
                   const Task& task) {
  const bool may_be_heavy =
      static_cast<double>(polygon.points.size()) * box.height() > most_edge_rows;
  const double work = may_be_heavy && box.height() > 1 ? edge_rows(polygon, box) : 0;
  if (work <= most_edge_rows) {
    fill_polygon(context_for(alphas).get(), polygon, mode, box);
    return;
  }
  std::array<ScanPart, 2> halves = halves_of(polygon, box, work);
  polygon = {};
  for (ScanPart& half : halves) {
    task.checkpoint();
    scan_in_parts(half.polygon, mode, half.box,
                  alphas.part(half.box.left - box.left, half.box.top - box.top, half.box.width(),
                              half.box.height()),
                  task);
  }
}

}  // namespace

/// One surface for all small shapes. Making a surface costs as much as filling one of them does.
class Scanner::Pad {
 public:
  static bool suits(const Polygon& polygon, const PixelBox& box) {
    return box.width() <= side && box.height() <= side &&
           static_cast<double>(polygon.points.size()) * box.height() <= most_edge_rows;
  }

  Pad() : cairo_(context_for({alphas_.data(), side, side, side})) {}

  Coverage scan(Polygon& polygon, ScanMode mode, const PixelBox& box) {
    std::memset(alphas_.data(), 0, std::size_t{side} * box.height());
    fill_polygon(cairo_.get(), polygon, mode, box);
    return {box, alphas_.data(), side};
  }

 private:
  static constexpr int side = 160;

  std::array<Alpha, std::size_t{side} * side + filter::vector_bytes> alphas_{};
  Owned<cairo_t> cairo_;
};

Scanner::Scanner(const Task& task) : task_(task) {}

Scanner::~Scanner() = default;

Coverage Scanner::scan(Polygon& polygon, ScanMode mode, const PixelBox& area) {
  const PixelBox whole = pixels_touching(polygon.bounds);
  const PixelBox box = intersected(whole, area);
  if (box.is_empty()) {
    return {};
  }
  if (whole.height() <= 2 * box.height() && Pad::suits(polygon, whole)) {
    if (!pad_) {
      pad_ = std::make_unique<Pad>();
    }
    return pad_->scan(polygon, mode, whole).cropped(box);
  }
  const int stride = (box.width() + 3) / 4 * 4;
  const std::size_t size = static_cast<std::size_t>(stride) * box.height();
  alphas_.resize(std::max(alphas_.size(), size + filter::vector_bytes));
  std::memset(alphas_.data(), 0, size);
  scan_in_parts(polygon, mode, box, {alphas_.data(), box.width(), box.height(), stride}, task_);
  return {box, alphas_.data(), stride};
}

}  // namespace panto::paint
