#include "plain_svg/sweep.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>
#include <vector>

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "paint/gradient.hpp"
#include "plain_svg/geometry.hpp"

namespace panto::plain_svg {
namespace {

constexpr std::array color_channels{&Color::red, &Color::green, &Color::blue, &Color::alpha};

/// In turns.
struct Wedge {
  double start = 0;
  double end = 0;
  Color color;
};

class SweepColors {
 public:
  explicit SweepColors(const scene::Gradient& gradient)
      : sweep_(std::get<scene::SweepGeometry>(gradient.geometry)),
        spread_(gradient.spread),
        stops_(paint::srgb_stops(gradient)) {}

  Color at(double turns) const {
    double offset = (turns - sweep_.start) / sweep_.span;
    if (spread_ == scene::Spread::repeat) {
      offset -= std::floor(offset);
    } else if (spread_ == scene::Spread::reflect) {
      offset = std::abs(std::remainder(offset, 2));
    }
    const auto next = std::ranges::upper_bound(stops_, offset, {}, &scene::GradientStop::offset);
    if (next == stops_.begin() || next == stops_.end()) {
      return (next == stops_.end() ? stops_.back() : stops_.front()).color;
    }
    const auto progress =
        static_cast<float>((offset - next[-1].offset) / (next->offset - next[-1].offset));
    Color color;
    for (float Color::*channel : color_channels) {
      color.*channel = std::lerp(next[-1].color.*channel, next->color.*channel, progress);
    }
    return color;
  }

 private:
  scene::SweepGeometry sweep_;
  scene::Spread spread_;
  std::vector<scene::GradientStop> stops_;
};

bool is_near_color(const Color& one, const Color& other) {
  constexpr float tolerance = 3.0F / 255;
  return std::ranges::all_of(color_channels, [&](float Color::*channel) {
    return std::abs(one.*channel - other.*channel) <= tolerance;
  });
}

/// Each as wide as its colour stays nearly the same.
std::vector<Wedge> wedges_of(const SweepColors& colors) {
  constexpr double slice = 1.0 / 4096;
  constexpr double widest = 1.0 / 16;
  std::vector<Wedge> wedges;
  for (Wedge wedge; wedge.end < 1; wedge.start = wedge.end) {
    const Color first = colors.at(wedge.start + slice / 2);
    do {
      wedge.end += slice;
    } while (wedge.end < std::min(1.0, wedge.start + widest) &&
             is_near_color(first, colors.at(wedge.end + slice / 2)));
    wedge.color = colors.at(std::midpoint(wedge.start, wedge.end));
    wedges.push_back(wedge);
  }
  return wedges;
}

/// A wedge reaches under an opaque one that is painted later, so that no reader leaves a seam.
std::vector<Wedge> overlapped(std::vector<Wedge> wedges) {
  if (wedges.back().color.alpha >= 1) {
    wedges.front().start = wedges.back().start - 1;
  }
  for (std::size_t index = 1; index < wedges.size(); ++index) {
    if (wedges[index].color.alpha >= 1) {
      wedges[index - 1].end = wedges[index].end;
    }
  }
  return wedges;
}

}  // namespace

Tag sweep_pattern(const scene::Gradient& gradient, const Space& space, const Context& context) {
  const Box tile = inflated(space.box, space.box.width() / 16, space.box.height() / 16);
  const Point center = std::get<scene::SweepGeometry>(gradient.geometry).center;
  const Box seen = space.within(gradient.user_from_gradient * translation(center)).box;
  // Twice as far as is seen, since a wedge ends in a chord.
  const double radius = 2 * (norm(seen.center()) + norm({seen.width(), seen.height()}) / 2);
  const Matrix tile_from_circle = translation(-tile.origin()) * gradient.user_from_gradient *
                                  translation(center) * scaling(radius, radius);
  const auto rim = [&](double turns) {
    const double angle = 2 * std::numbers::pi * turns;
    return tile_from_circle * Point{std::cos(angle), std::sin(angle)};
  };

  Tag pattern("pattern");
  pattern.set("patternUnits", "userSpaceOnUse").set_box(tile, space.precision);
  // Smoothed edges would leave seams.
  Tag wedges("g");
  wedges.style().set(Property::shape_rendering, "crispEdges");
  for (const Wedge& wedge : overlapped(wedges_of(SweepColors(gradient)))) {
    const std::array corners{tile_from_circle * Point{}, rim(wedge.start), rim(wedge.end)};
    Tag tag = geometry_tag(polygon_path(corners), space.precision, context.task);
    tag.style().set(Property::fill, color_text(wedge.color));
    tag.style().set(Property::fill_opacity, fraction_text(wedge.color.alpha));
    context.charge(tag);
    wedges.add(std::move(tag));
  }
  return pattern.add(std::move(wedges));
}

}  // namespace panto::plain_svg
