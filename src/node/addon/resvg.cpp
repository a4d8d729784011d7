// resvg-js's rules for a picture's size. They are on this side so that `renderAsync` can parse,
// measure, paint and encode in a single trip to another thread.
#include <algorithm>
#include <cmath>
#include <limits>

#include "exports.hpp"
#include "handle.hpp"
#include "options.hpp"

namespace panto::node {
namespace {

enum class FitMode { original, width, height, zoom };

/// In pixels of the fitted picture.
struct Crop {
  double left = 0;
  double top = 0;
  double right = std::numeric_limits<double>::infinity();
  double bottom = std::numeric_limits<double>::infinity();
};

struct Framing {
  FitMode mode = FitMode::original;
  double value = 1;
  Crop crop{};
  Color background{};
  /// The part of the picture that `cropByBBox` chose, in CSS pixels, and its size before fitting.
  std::optional<Rect> region{};
  std::optional<Size> size{};
};

Framing read_framing(const Napi::Value& object) {
  Framing framing;
  read_member(object, "background", framing.background);
  read_member(object, "region", framing.region);
  read_member(object, "size", framing.size);
  if (const Napi::Value fit = member(object, "fitTo"); !fit.IsUndefined()) {
    read_member(fit, "mode", framing.mode);
    read_member(fit, "value", framing.value);
  }
  if (const Napi::Value crop = member(object, "crop"); !crop.IsUndefined()) {
    read_member(crop, "left", framing.crop.left);
    read_member(crop, "top", framing.crop.top);
    read_member(crop, "right", framing.crop.right);
    read_member(crop, "bottom", framing.crop.bottom);
  }
  return framing;
}

double zoom_of(const Framing& framing, Size size) {
  switch (framing.mode) {
    case FitMode::width:
      return framing.value / size.width;
    case FitMode::height:
      return framing.value / size.height;
    case FitMode::zoom:
      return framing.value;
    case FitMode::original:
      break;
  }
  return 1;
}

Rect cropped(Size picture, const Crop& crop) {
  const double left = std::max(crop.left, 0.0);
  const double top = std::max(crop.top, 0.0);
  const Rect kept{left, top, std::min(crop.right, picture.width) - left,
                  std::min(crop.bottom, picture.height) - top};
  if (kept.width <= 0 || kept.height <= 0) {
    fail(Code::invalid_size, "the crop leaves nothing of the picture");
  }
  return kept;
}

/// Each side is rounded to whole pixels, and the picture is stretched to fill them.
RenderOptions framed_options(const Document& document, const Framing& framing, Call& call) {
  RenderOptions options = call.with_control(RenderOptions{.background = framing.background});
  const Size natural = call.adopt_value(document.natural_size(options));
  const Rect region = framing.region.value_or(Rect{0, 0, natural.width, natural.height});
  if (region.width <= 0 || region.height <= 0) {
    // Drawing will fail, and say where the fault lies.
    return options;
  }
  const Size size = framing.size.value_or(natural);
  const double zoom = zoom_of(framing, size);
  const Size picture{std::max(1.0, std::round(size.width * zoom)),
                     std::max(1.0, std::round(size.height * zoom))};
  const Rect kept = cropped(picture, framing.crop);
  options.matrix = Matrix{.e = -kept.x, .f = -kept.y} *
                   Matrix{.a = picture.width / region.width, .d = picture.height / region.height} *
                   Matrix{.e = -region.x, .f = -region.y};
  options.canvas = {kept.width, kept.height};
  return options;
}

Reply reply_with_framed_png(const Document& document, const Framing& framing, Call& call) {
  Bytes png;
  call.adopt(document.write_png(sink_into(png), framed_options(document, framing, call)));
  return call.reply_with_buffer(std::move(png));
}

Work frame_document(Arguments arguments) {
  return [document = from_handle<SharedDocument>(arguments[0]),
          framing = read_framing(arguments[1])](Call& call) {
    return reply_with_framed_png(*document, framing, call);
  };
}

Work parse_and_frame(Arguments arguments) {
  return [source = read_as<std::string>(arguments[0]), options = read_load_options(arguments[1]),
          framing = read_framing(arguments[2]), document = SharedDocument()](Call& call) mutable {
    // The work holds it, so that the reply need not wait for a large one to be freed.
    document = std::make_shared<Document>(
        call.adopt_value(Document::parse(std::move(source), call.with_control(options))));
    return reply_with_framed_png(*document, framing, call);
  };
}

}  // namespace

Exports resvg_exports() {
  return {.operations = {{"frame", frame_document}, {"parseAndFrame", parse_and_frame}}};
}

}  // namespace panto::node
