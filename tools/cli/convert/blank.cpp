#include "convert/blank.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

namespace panto::cli {
namespace {

/// From least to most.
enum class Content { nothing, one_color, detail };

/// Going by a thumbnail. Empty if that cannot be drawn.
std::optional<Content> content_of(const Document& document, RenderOptions options) {
  constexpr double side = 64;
  constexpr int channels = 4;
  const Result<Size> size = document.natural_size(options);
  if (!size) {
    return std::nullopt;
  }
  if (size->width <= 0 || size->height <= 0) {
    return Content::nothing;
  }
  options.matrix = {.a = side / size->width, .d = side / size->height};
  options.canvas = Size{side, side};
  const Result<Image> thumbnail = document.render(options);
  if (!thumbnail) {
    return std::nullopt;
  }
  const std::vector<std::uint8_t>& bytes = thumbnail->rgba;
  if (!std::equal(bytes.begin() + channels, bytes.end(), bytes.begin())) {
    return Content::detail;
  }
  return bytes[channels - 1] == 0 ? Content::nothing : Content::one_color;
}

}  // namespace

bool is_blank_until_poster(const Document& document, RenderOptions options) {
  const Result<Timing> timing = document.timing(options.control);
  if (!timing || timing->duration == 0) {
    return false;
  }
  options.background = {};
  options.control.strict = false;
  const std::optional<Content> shown = content_of(document, options);
  if (!shown || shown == Content::detail) {
    return false;
  }
  const Result<double> poster = document.poster_time(options);
  if (!poster) {
    return false;
  }
  options.time = Time::at(*poster);
  return content_of(document, options) > shown;
}

}  // namespace panto::cli
