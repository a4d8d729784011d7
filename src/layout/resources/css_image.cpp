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

scene::Paint css_gradient_paint(const style::Gradient& gradient, const Box& box,
                                const StyledElement& styled, Budget& budget) {
  const style::ResolvedGradient resolved =
      style::resolve_gradient(gradient, box, styled.style.current_color());
  // Unlike those of a gradient element, the stops depend on the box, so each box has its own.
  budget.count_points(resolved.stops.size(), styled.position());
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

const ImageResource* load_css_image(ImageCache& images, const style::Image& image) {
  const auto* url = std::get_if<style::Url>(&image);
  return url != nullptr ? images.load(url->text, url->position) : nullptr;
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

// Section 2.9: where one axis is rounded, an `auto` size on the other keeps the proportions.
Size rounded_tile_size(const ImageLayer& layer, Size size, Size area) {
  const auto factor = [](Repeat repeat, double tile, double room) {
    return repeat == Repeat::round && room > 0
               ? room / std::max(1.0, std::round(room / tile)) / tile
               : 1;
  };
  const double across = factor(layer.repeat.x, size.width, area.width);
  const double down = factor(layer.repeat.y, size.height, area.height);
  const bool width_follows = layer.size && !layer.size->width && layer.repeat.x != Repeat::round;
  const bool height_follows = layer.size && !layer.size->height && layer.repeat.y != Repeat::round;
  return {size.width * (width_follows ? down : across),
          size.height * (height_follows ? across : down)};
}

TileRow tile_row(Repeat repeat, double size, const style::Length& position, double area_start,
                 double area_size) {
  if (const double count = std::floor(area_size / size); repeat == Repeat::space && count >= 2) {
    return {area_start, size, (area_size - size) / (count - 1)};
  }
  const bool repeats = repeat == Repeat::repeat || repeat == Repeat::round;
  return {area_start + position.resolve(area_size - size), size,
          repeats ? std::optional(size) : std::nullopt};
}

}  // namespace

std::optional<NaturalDimensions> measure_css_image(ImageCache& images, const style::Image& image) {
  if (std::holds_alternative<style::Gradient>(image)) {
    return NaturalDimensions();
  }
  const ImageResource* resource = load_css_image(images, image);
  if (resource == nullptr) {
    return std::nullopt;
  }
  const auto in_css_pixels = [&](std::optional<double> length) {
    return length ? std::optional(*length / image.resolution) : std::nullopt;
  };
  const NaturalDimensions& natural = resource->natural;
  return NaturalDimensions{in_css_pixels(natural.width), in_css_pixels(natural.height),
                           natural.ratio};
}

scene::NodePtr lay_out_css_image(ImageCache& images, const StyledElement& styled,
                                 const style::Image& image, Size size) {
  const Box box = Box::from_size(size);
  if (const ImageResource* resource = load_css_image(images, image)) {
    return images.lay_out(*resource, box, {.fit = AspectRatio::Fit::stretch}, styled.style);
  }
  const auto* gradient = std::get_if<style::Gradient>(&image);
  return gradient != nullptr && box.has_area()
             ? filled_box(box, css_gradient_paint(*gradient, box, styled, images.budget()))
             : nullptr;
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

scene::NodePtr lay_out_image_layer(ImageCache& images, const StyledElement& styled,
                                   const ImageLayer& layer, const Box& area, const Box& painted) {
  const std::optional<NaturalDimensions> natural = measure_css_image(images, layer.image);
  if (!natural || area.is_empty()) {
    return nullptr;
  }
  const Size size = image_size(layer.size, *natural, area.size());
  if (!Box::from_size(size).has_area()) {
    return nullptr;
  }
  const Size tile = rounded_tile_size(layer, size, area.size());
  const TileRow x = tile_row(layer.repeat.x, tile.width, layer.position.x, area.left, area.width());
  const TileRow y =
      tile_row(layer.repeat.y, tile.height, layer.position.y, area.top, area.height());
  return repeat_tile(lay_out_css_image(images, styled, layer.image, tile), x, y, painted);
}

ImageLayer background_layer(const style::ComputedStyle& style, std::size_t index) {
  return {style.background_image()[index],
          style.background_size().repeated(index),
          {style.background_position_x().repeated(index),
           style.background_position_y().repeated(index)},
          style.background_repeat().repeated(index)};
}

}  // namespace panto::layout
