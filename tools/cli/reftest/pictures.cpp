#include "reftest/pictures.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <system_error>
#include <utility>

#include "sizing.hpp"
#include "streams.hpp"

namespace panto::cli {
namespace {

bool holds_png(std::string_view path) {
  constexpr std::string_view signature = "\x89PNG";
  std::error_code ignored;
  return path != standard_stream && std::filesystem::is_regular_file(path, ignored) &&
         read_bytes(path, signature.size()).starts_with(signature);
}

}  // namespace

Image PictureSource::picture(std::string_view path) const {
  if (!holds_png(path)) {
    const Input input(path, settings_, console_, threads_);
    return input.reporter().take(input.document().render(input.render_options()));
  }
  const Limits& limits = settings_.load.limits;
  Result<Image> image = decode_png(read_bytes(path, limits.get(Limit::input_bytes)), limits);
  // A renderer makes the best of a damaged image, but a comparison must not.
  if (!image || !image.warnings().empty()) {
    Diagnostic error = image ? image.warnings().front() : image.error();
    error.file = path;
    throw Failed(std::move(error));
  }
  return *std::move(image);
}

Image PictureSource::window(const std::optional<std::filesystem::path>& path, Size viewport) const {
  if (!path) {
    const Document empty =
        console_.take(Document::parse("<svg xmlns='http://www.w3.org/2000/svg'/>"));
    return console_.take(empty.render(in_window({.background = settings_.background}, viewport)));
  }
  const Input input(path->native(), settings_, console_, threads_);
  return input.reporter().take(
      input.document().render(in_window(input.unsized_options(), viewport)));
}

std::optional<Image> PictureSource::common_corner(const std::filesystem::path& one,
                                                  const std::filesystem::path& other,
                                                  Size viewport) const {
  if (settings_.size != SizeRequest{} || settings_.export_id) {
    return std::nullopt;
  }
  const Input first(one.native(), settings_, console_, threads_);
  const Size first_corner = painted_corner(first, viewport);
  if (first_corner == viewport) {
    return std::nullopt;
  }
  const Input second(other.native(), settings_, console_, threads_);
  const Size second_corner = painted_corner(second, viewport);
  const auto draw = [&](const Input& input) {
    RenderOptions options = in_window(input.unsized_options(), viewport);
    options.canvas = Size{std::max(first_corner.width, second_corner.width),
                          std::max(first_corner.height, second_corner.height)};
    return input.reporter().take(input.document().render(options));
  };
  Image picture = draw(first);
  return picture == draw(second) ? std::optional(std::move(picture)) : std::nullopt;
}

/// The root's bounds leave out its own background and filter, and the size of all that it paints
/// has no place. The two overlap, so the far edge of the one plus the other is enough.
Size PictureSource::painted_corner(const Input& input, Size viewport) const {
  const Document& document = input.document();
  RenderOptions options = in_window(input.unsized_options(), viewport);
  const std::optional<Rect> box = console_.take(document.measure(document.root(), options)).bounds;
  options.element = document.root();
  const Result<Size> painted = document.natural_size(options);
  if (!box || !painted) {
    return viewport;
  }
  return {std::min(viewport.width, std::max(box->x + box->width, 1.0) + painted->width),
          std::min(viewport.height, std::max(box->y + box->height, 1.0) + painted->height)};
}

RenderOptions PictureSource::in_window(RenderOptions options, Size viewport) const {
  options.viewport = viewport;
  if (settings_.size != SizeRequest{}) {
    apply_size(settings_.size, viewport, OutputMedium::screen, options);
  }
  return options;
}

bool is_blank(const Image& image, Backdrop backdrop, Color background) {
  const auto level = [](float value) {
    return static_cast<std::uint8_t>(std::lround(std::clamp(value, 0.0F, 1.0F) * 255));
  };
  const std::array pixel{level(background.red), level(background.green), level(background.blue),
                         level(background.alpha)};
  Image blank{image.width, image.height, std::vector<std::uint8_t>(image.rgba.size())};
  for (std::size_t at = 0; at < blank.rgba.size(); at += pixel.size()) {
    std::ranges::copy(pixel, &blank.rgba[at]);
  }
  // The background itself may have been rounded another way.
  const Tolerance rounding{.levels = background == Color{} ? 0 : 1};
  const Result<Difference> difference = compare(image, blank, rounding, backdrop);
  if (!difference) {
    throw Failed(difference.error());
  }
  return difference->matches;
}

}  // namespace panto::cli
