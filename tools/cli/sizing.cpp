#include "sizing.hpp"

#include <cmath>

namespace panto::cli {
namespace {

constexpr double paper_pixels_per_inch = 96;

/// Converts lengths along one axis to the canvas's pixels.
struct Ruler {
  double dpi = 0;
  OutputMedium medium = OutputMedium::screen;

  double measure(Length length) const {
    if (medium == OutputMedium::paper) {
      return length.amount / (length.per_inch == 0 ? dpi : length.per_inch) * paper_pixels_per_inch;
    }
    return length.per_inch == 0 ? length.amount : length.amount * dpi / length.per_inch;
  }
  std::optional<double> measure(const std::optional<Length>& length) const {
    return length ? std::optional(measure(*length)) : std::nullopt;
  }
};

struct TargetSize {
  std::optional<double> width;
  std::optional<double> height;
};

/// Keeps a division's rounding error from adding a row of pixels.
double in_proportion(double length, double to, double from) {
  constexpr double relative_slack = 1e-9;
  const double scaled = length * to / from;
  return std::abs(scaled - std::round(scaled)) <= scaled * relative_slack ? std::round(scaled)
                                                                          : scaled;
}

/// The largest size of this shape that the frame holds. The frame has at least one side.
Size fitted(Size shape, const TargetSize& frame) {
  const double width = frame.width.value_or(0);
  const double height = frame.height.value_or(0);
  const Size by_width{width, in_proportion(shape.height, width, shape.width)};
  if (frame.width && (!frame.height || by_width.height <= height)) {
    return by_width;
  }
  return {in_proportion(shape.width, height, shape.height), height};
}

bool is_zoomed(const SizeRequest& request) {
  return request.zoom_x != 1 || request.zoom_y != 1;
}

Size resized(Size natural, const TargetSize& frame, const SizeRequest& request) {
  const Size zoomed{natural.width * request.zoom_x, natural.height * request.zoom_y};
  const bool fits = zoomed.width <= frame.width.value_or(zoomed.width) &&
                    zoomed.height <= frame.height.value_or(zoomed.height);
  // Beside a zoom, a width and a height are only upper bounds.
  if ((!frame.width && !frame.height) || (is_zoomed(request) && fits)) {
    return zoomed;
  }
  const bool has_both_sides = frame.width && frame.height;
  if (request.keep_aspect_ratio || (!is_zoomed(request) && !has_both_sides)) {
    return fitted(zoomed, frame);
  }
  return {frame.width.value_or(zoomed.width), frame.height.value_or(zoomed.height)};
}

}  // namespace

double measure_padding(const SizeRequest& request, Length padding) {
  return Ruler{request.dpi_x}.measure(padding);
}

Rect align_crop(const SizeRequest& request, const Rect& crop) {
  if (request.width || request.height) {
    return crop;
  }
  // Keeps the rounding error of dividing by the zoom from adding a row of pixels.
  constexpr double slack = 1e-9;
  const double left = std::floor(crop.x * request.zoom_x);
  const double top = std::floor(crop.y * request.zoom_y);
  const double right = std::ceil((crop.x + crop.width) * request.zoom_x);
  const double bottom = std::ceil((crop.y + crop.height) * request.zoom_y);
  return {left / request.zoom_x, top / request.zoom_y, (right - left - slack) / request.zoom_x,
          (bottom - top - slack) / request.zoom_y};
}

void apply_size(const SizeRequest& request, Size natural, OutputMedium medium,
                RenderOptions& options) {
  const Ruler across{request.dpi_x, medium};
  const Ruler down{request.dpi_y, medium};
  const TargetSize frame{across.measure(request.width), down.measure(request.height)};
  const Size picture =
      resized({across.measure(Length{natural.width}), down.measure(Length{natural.height})}, frame,
              request);

  // A width or height lays the document out at that size, as for an <img>. A zoom or a resolution
  // enlarges the finished picture, non-scaling strokes and all, as a browser's zoom does.
  const Size laid_out = (frame.width || frame.height) && !is_zoomed(request) ? picture : natural;
  options.width = laid_out.width;
  options.height = laid_out.height;
  options.matrix = {.a = picture.width / laid_out.width,
                    .d = picture.height / laid_out.height,
                    .e = across.measure(request.left),
                    .f = down.measure(request.top)};
  options.canvas = Size{across.measure(request.page_width).value_or(picture.width),
                        down.measure(request.page_height).value_or(picture.height)};
}

}  // namespace panto::cli
