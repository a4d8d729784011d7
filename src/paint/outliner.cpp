#include "paint/outliner.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "geometry/dasher.hpp"
#include "geometry/matrix.hpp"

namespace panto::paint {
namespace {

// Exactly five of the fifteen rows at which Cairo samples a pixel.
constexpr double thinnest_line = 1.0 / 3;
// Without anti-aliasing, a thinner line could pass between the centres of two pixels.
constexpr double thinnest_crisp_line = 1;
// One pixel, and a little for rounding.
constexpr double widest_hairline = 1.001;

/// The part of its length that a dashed line covers.
double dash_density(const Pen& pen, double period) {
  const double caps = pen.cap == LineCap::butt ? 0 : pen.width;
  double covered = 0;
  for (std::size_t index = 0; index < pen.dashes.size(); index += 2) {
    covered += pen.dashes[index] + std::min(caps, pen.dashes[index + 1]);
  }
  return covered / period;
}

/// Chart libraries write a solid line as "1 0".
bool has_no_gaps(const Pen& pen) {
  return pen.cap != LineCap::square && pen.dashes.size() == 2 && pen.dashes[1] == 0;
}

}  // namespace

VisibleStroke::VisibleStroke(const scene::Shape& shape, const NodeInstance& instance)
    : own_(*shape.path), device_from_pen_(instance.device_from_node), pen_(shape.stroke->pen) {
  if (shape.stroke->non_scaling) {
    if (const std::optional<Matrix> host_from_device = inverse(instance.context.device_from_host)) {
      moved_ = (*host_from_device * instance.device_from_node) * own_;
      device_from_pen_ = instance.context.device_from_host;
    }
  }
  is_hairline_ = pen_.width * largest_scale(device_from_pen_) <= widest_hairline;
  if (is_hairline_ && pen_.dashes.empty()) {
    even_out();
  }
  coarsen(largest_scale(device_from_pen_), shape.antialias ? thinnest_line : thinnest_crisp_line);
}

/// In browsers a squeezed hairline has one width whichever way it runs: the mean of the two axes'.
void VisibleStroke::even_out() {
  constexpr double nearly_round = 0.9;
  if (smallest_scale(device_from_pen_) < nearly_round * largest_scale(device_from_pen_)) {
    const Size scales = axis_scales(device_from_pen_);
    pen_.width *= (scales.width + scales.height) / 2;
    moved_ = device_from_pen_ * path();
    device_from_pen_ = {};
  }
}

void VisibleStroke::coarsen(double pixels_per_unit, double least_width) {
  const double period = std::accumulate(pen_.dashes.begin(), pen_.dashes.end(), 0.0);
  if (period > 0 && (period * pixels_per_unit < shortest_dash_period || has_no_gaps(pen_))) {
    fade_ = static_cast<float>(dash_density(pen_, period));
    pen_.dashes.clear();
  }
  if (const double width = pen_.width * pixels_per_unit; width < least_width) {
    pen_.width = least_width / pixels_per_unit;
    fade_ *= static_cast<float>(width / least_width);
  }
}

const Path& StrokeOutliner::outline(const Path& path, const Pen& pen,
                                    const Matrix& device_from_path, const Culling& culling) {
  outline_.clear();
  const std::optional<Matrix> path_from_device = inverse(device_from_path);
  if (!path_from_device) {
    return outline_;
  }
  const Culling own{*path_from_device * culling.box,
                    culling.tolerance / largest_scale(device_from_path)};
  if (!std::isnormal(own.tolerance)) {
    return outline_;
  }
  if (pen.dashes.empty()) {
    stroker_.stroke(path, pen, own, outline_);
  } else {
    stroker_.stroke(dashed(path, pen, own, task_), pen, own, outline_);
  }
  return outline_;
}

}  // namespace panto::paint
