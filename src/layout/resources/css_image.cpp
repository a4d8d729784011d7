#include "layout/resources/css_image.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "geometry/matrix.hpp"
#include "layout/core/nodes.hpp"
#include "layout/core/paints.hpp"

namespace panto::layout {
namespace {

using style::Repeat;

scene::Paint css_gradient_paint(const style::Gradient& gradient, const Box& box, Color current) {
  const style::ResolvedGradient resolved = style::resolve_gradient(gradient, box, current);
  std::vector<scene::GradientStop> stops;
  stops.reserve(resolved.stops.size());
  for (const style::ResolvedGradient::Stop& stop : resolved.stops) {
    stops.push_back({stop.offset, stop.color});
  }
  scene::Gradient result{
      .geometry = scene::LinearGeometry{{0, 0}, {1, 0}},
      .stops = std::make_shared<const std::vector<scene::GradientStop>>(std::move(stops)),
      .spread = resolved.repeats ? scene::Spread::repeat : scene::Spread::pad,
      .user_from_gradient = resolved.user_from_gradient,
  };
  if (std::holds_alternative<style::RadialShape>(gradient.shape)) {
    result.geometry = scene::RadialGeometry{.radius = 1, .focal_radius = resolved.start};
  } else if (std::holds_alternative<style::ConicShape>(gradient.shape)) {
    result.geometry = scene::SweepGeometry{.start = resolved.start, .span = resolved.span};
  }
  return {checked_paint(std::move(result))};
}

Size image_size(const style::ImageSize& size, const NaturalDimensions& natural, Size area) {
  if (size) {
    const auto resolve = [](const style::AutoOr<style::Length>& length, double whole) {
      return length ? std::optional(length->resolve(whole)) : std::nullopt;
    };
    return concrete_size(natural, resolve(size->width, area.width),
                         resolve(size->height, area.height), area);
  }
  if (!natural.ratio) {
    return area;
  }
  const double fitted = area.height * *natural.ratio;
  const double width =
      size.is(style::ImageFit::cover) ? std::max(area.width, fitted) : std::min(area.width, fitted);
  return {width, width / *natural.ratio};
}

/// How tiles lie along one axis.
struct TileRow {
  double start = 0;
  double size = 0;
  /// From one tile to the next; nothing for a single tile.
  std::optional<double> period;
};

TileRow tile_row(Repeat repeat, double size, const style::Length& position, double area_start,
                 double area_size) {
  if (repeat == Repeat::round && area_size > 0) {
    size = area_size / std::max(1.0, std::round(area_size / size));
  }
  if (const double count = std::floor(area_size / size); repeat == Repeat::space && count >= 2) {
    return {area_start, size, (area_size - size) / (count - 1)};
  }
  const bool repeats = repeat == Repeat::repeat || repeat == Repeat::round;
  return {area_start + position.resolve(area_size - size), size,
          repeats ? std::optional(size) : std::nullopt};
}

scene::NodePtr repeat_tile(scene::NodePtr tile, const TileRow& x, const TileRow& y, Box painted) {
  const Box first = Box::from_size(x.start, y.start, x.size, y.size);
  painted = intersected(painted,
                        {x.period ? painted.left : first.left,  //
                         y.period ? painted.top : first.top, x.period ? painted.right : first.right,
                         y.period ? painted.bottom : first.bottom});
  if (first.contains(painted)) {
    return place(place(std::move(tile), translation(first.origin())), {},
                 {.clips = {clip_to(painted)}});
  }
  const scene::Pattern pattern{{x.period.value_or(x.size), y.period.value_or(y.size)},
                               translation(first.origin()),
                               std::move(tile)};
  return filled_box(painted, {checked_paint(pattern)});
}

}  // namespace

scene::NodePtr lay_out_image_layer(ImageCache& images, const style::ComputedStyle& style,
                                   const ImageLayer& layer, const Box& area, const Box& painted) {
  const auto* gradient = std::get_if<style::Gradient>(&layer.image);
  const auto* url = std::get_if<style::Url>(&layer.image);
  const ImageResource* image = url != nullptr ? images.load(url->text, url->position) : nullptr;
  const Size size =
      image_size(layer.size, image != nullptr ? image->natural : NaturalDimensions(), area.size());
  if ((gradient == nullptr && image == nullptr) || area.is_empty() ||
      !Box::from_size(size).has_area()) {
    return nullptr;
  }

  const TileRow x = tile_row(layer.repeat.x, size.width, layer.position.x, area.left, area.width());
  const TileRow y =
      tile_row(layer.repeat.y, size.height, layer.position.y, area.top, area.height());
  const Box box = Box::from_size({x.size, y.size});
  scene::NodePtr tile =
      image != nullptr ? images.lay_out(*image, box, {.fit = AspectRatio::Fit::stretch}, style)
                       : filled_box(box, css_gradient_paint(*gradient, box, style.current_color()));
  return repeat_tile(std::move(tile), x, y, painted);
}

ImageLayer background_layer(const style::ComputedStyle& style, std::size_t index) {
  return {style.background_image()[index], style.background_size().repeated(index),
          style.background_position().repeated(index), style.background_repeat().repeated(index)};
}

}  // namespace panto::layout
