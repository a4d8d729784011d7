#include "sizing.hpp"

namespace panto::cli {
namespace {

constexpr double points_per_inch = 72;

/// Converts lengths along one axis to the canvas's unit.
struct Ruler {
  double dpi = 0;
  CanvasUnit unit = CanvasUnit::pixel;

  double measure(Length length) const {
    if (unit == CanvasUnit::point) {
      return length.amount / (length.per_inch == 0 ? dpi : length.per_inch) * points_per_inch;
    }
    return length.per_inch == 0 ? length.amount : length.amount * dpi / length.per_inch;
  }
  std::optional<double> measure(const std::optional<Length>& length) const {
    return length ? std::optional(measure(*length)) : std::nullopt;
  }
};

struct Frame {
  std::optional<double> width;
  std::optional<double> height;
};

/// The largest size of this shape that the frame holds. The frame has at least one side.
Size fitted(Size shape, const Frame& frame) {
  const double width = frame.width.value_or(0);
  const double height = frame.height.value_or(0);
  const Size by_width{width, shape.height * width / shape.width};
  if (frame.width && (!frame.height || by_width.height <= height)) {
    return by_width;
  }
  return {shape.width * height / shape.height, height};
}

Size resized(Size natural, const Frame& frame, const SizeRequest& request) {
  const Size zoomed{natural.width * request.zoom_x, natural.height * request.zoom_y};
  const bool is_zoomed = request.zoom_x != 1 || request.zoom_y != 1;
  const bool fits = zoomed.width <= frame.width.value_or(zoomed.width) &&
                    zoomed.height <= frame.height.value_or(zoomed.height);
  // Beside a zoom, a width and a height are only upper bounds.
  if ((!frame.width && !frame.height) || (is_zoomed && fits)) {
    return zoomed;
  }
  const bool has_both_sides = frame.width && frame.height;
  if (request.keep_aspect_ratio || (!is_zoomed && !has_both_sides)) {
    return fitted(zoomed, frame);
  }
  return {frame.width.value_or(zoomed.width), frame.height.value_or(zoomed.height)};
}

}  // namespace

Placement place(Size natural, const SizeRequest& request, CanvasUnit unit) {
  const Ruler across{request.dpi_x, unit};
  const Ruler down{request.dpi_y, unit};
  const Size picture =
      resized({across.measure(Length{natural.width}), down.measure(Length{natural.height})},
              {across.measure(request.width), down.measure(request.height)}, request);
  return {
      .canvas = {across.measure(request.page_width).value_or(picture.width),
                 down.measure(request.page_height).value_or(picture.height)},
      .canvas_from_picture = {picture.width / natural.width, 0, 0, picture.height / natural.height,
                              across.measure(request.left), down.measure(request.top)}};
}

}  // namespace panto::cli
