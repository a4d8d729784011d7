#include "reftest/pictures.hpp"

#include <string>
#include <system_error>

#include "input.hpp"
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
    return console_.take(input.document().render(input.render_options()));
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
  return console_.take(input.document().render(in_window(input.unsized_options(), viewport)));
}

RenderOptions PictureSource::in_window(RenderOptions options, Size viewport) const {
  options.viewport = viewport;
  if (settings_.size != SizeRequest{}) {
    apply_size(settings_.size, viewport, Medium::screen, options);
  }
  return options;
}

}  // namespace panto::cli
