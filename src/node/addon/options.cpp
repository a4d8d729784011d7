#include "options.hpp"

#include <cmath>
#include <cstdint>
#include <limits>

#include "call.hpp"
#include "handle.hpp"
#include "values.hpp"

namespace panto::node {
namespace {

Time read_time(const Napi::Value& value) {
  if (value.IsNumber()) {
    return Time::at(read_as<double>(value));
  }
  const std::string name = value.IsString() ? read_as<std::string>(value) : "";
  return name == "none" ? Time::none() : name == "poster" ? Time::poster() : Time::settled();
}

Crop read_crop(const Napi::Value& value) {
  if (value.IsObject()) {
    return Crop::to(read_as<Rect>(value));
  }
  return value.IsBoolean() && read_as<bool>(value) ? Crop::painted() : Crop::none();
}

}  // namespace

Limits read_limits(const Napi::Value& value) {
  Limits limits;
  if (value.IsUndefined()) {
    return limits;
  }
  // In the order of `Limit`, and undefined for a default.
  const auto caps = read_as<std::vector<std::optional<double>>>(value);
  for (std::size_t index = 0; index < caps.size(); ++index) {
    if (const std::optional<double> cap = caps[index]) {
      limits.set(static_cast<Limit>(index), std::isinf(*cap)
                                                ? std::numeric_limits<std::uint64_t>::max()
                                                : static_cast<std::uint64_t>(*cap));
    }
  }
  return limits;
}

LoadOptions read_load_options(const Napi::Value& object) {
  LoadOptions options{.limits = read_limits(member(object, "limits"))};
  read_member(object, "name", options.name);
  read_member(object, "resourceRoots", options.resource_roots);
  read_member(object, "styleSheet", options.user_style_sheet);
  read_member(object, "languages", options.languages);
  read_member(object, "colorScheme", options.color_scheme);
  if (const auto dpi = read_as<std::optional<Point>>(member(object, "dpi"))) {
    options.dpi_x = dpi->x;
    options.dpi_y = dpi->y;
  }
  if (const auto loader = read_as<std::optional<int>>(member(object, "loader"))) {
    options.resource_loader = Call::loader_numbered(*loader);
  }
  if (const Napi::Value fonts = member(object, "fonts"); !fonts.IsUndefined()) {
    options.fonts = from_handle<Fonts>(fonts);
  }
  return options;
}

RenderOptions read_render_options(const Napi::Value& object) {
  RenderOptions options{.time = read_time(member(object, "time")),
                        .crop = read_crop(member(object, "crop"))};
  read_member(object, "width", options.width);
  read_member(object, "height", options.height);
  read_member(object, "matrix", options.matrix);
  read_member(object, "canvas", options.canvas);
  read_member(object, "viewport", options.viewport);
  read_member(object, "padding", options.padding);
  read_member(object, "background", options.background);
  read_member(object, "compression", options.compression);
  if (const Napi::Value element = member(object, "element"); !element.IsUndefined()) {
    options.element = from_handle<Element>(element);
  }
  return options;
}

}  // namespace panto::node
