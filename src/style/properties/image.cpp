#include "style/properties/image.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"

namespace panto::style {
namespace {

// CSS Images Level 4, section 2.2.
std::optional<Image> take_image_set_option(Reader& in) {
  const Position position = in.peek().position;
  std::optional<Image> image;
  if (std::optional<std::string> text = css::take_string(in)) {
    image = Url{std::move(*text), position};
  } else if (std::optional<Url> url = css::take_url(in)) {
    image = std::move(*url);
  } else {
    image = take_gradient(in);
  }
  std::optional<double> resolution;
  std::optional<std::string> type;
  const auto take_type = [](Reader& ahead) {
    return css::take_call(ahead, "type", css::take_string);
  };
  while (css::take_once(in, resolution, css::take_resolution) ||
         css::take_once(in, type, take_type)) {
  }
  if (!image || resolution.value_or(1) <= 0) {
    return std::nullopt;
  }
  image->resolution = resolution.value_or(1);
  return image;
}

/// The option that a screen of one dot for each pixel shows: the coarsest that is fine enough.
std::optional<Image> take_image_set_options(Reader& in) {
  const std::optional<CommaList<Image>> options = css::take_comma_list<take_image_set_option>(in);
  if (!options) {
    return std::nullopt;
  }
  return *std::ranges::min_element(*options, {}, [](const Image& option) {
    return std::pair(option.resolution < 1, std::abs(option.resolution - 1));
  });
}

}  // namespace

std::optional<Image> take_image(Reader& in) {
  if (in.take_ident("none")) {
    return Image();
  }
  if (std::optional<Url> url = css::take_url(in)) {
    return std::move(*url);
  }
  if (in.peek().is_function("image-set") || in.peek().is_function("-webkit-image-set")) {
    return css::take_inside(in, take_image_set_options);
  }
  return take_gradient(in);
}

std::optional<ImageSize> take_image_size(Reader& in) {
  if (const std::optional<ImageFit> fit = css::take_keyword<ImageFit>(in)) {
    return ImageSize(*fit);
  }
  constexpr auto take_side = css::take_keyword_or<Auto, css::take_non_negative_length_percentage>;
  const std::optional<AutoOr<Length>> width = take_side(in);
  if (!width) {
    return std::nullopt;
  }
  return ImageSize(ExplicitSize{*width, take_side(in).value_or(AutoOr<Length>())});
}

std::optional<ImageRepeat> take_image_repeat(Reader& in) {
  if (in.take_ident("repeat-x")) {
    return ImageRepeat{Repeat::repeat, Repeat::no_repeat};
  }
  if (in.take_ident("repeat-y")) {
    return ImageRepeat{Repeat::no_repeat, Repeat::repeat};
  }
  const std::optional<Repeat> x = css::take_keyword<Repeat>(in);
  if (!x) {
    return std::nullopt;
  }
  return ImageRepeat{*x, css::take_keyword<Repeat>(in).value_or(*x)};
}

std::string serialize(const Image& image) {
  if (const auto* gradient = std::get_if<Gradient>(&image)) {
    return serialize(*gradient);
  }
  const auto* url = std::get_if<Url>(&image);
  if (url != nullptr && image.resolution != 1) {
    return concat("image-set(", css::serialize(*url), " ", css::serialize(image.resolution),
                  "dppx)");
  }
  return url != nullptr ? css::serialize(*url) : "none";
}

std::string serialize(const ExplicitSize& size) {
  return serialize(size.width) + (size.height ? " " + serialize(size.height) : "");
}

std::string serialize(const ImageRepeat& repeat) {
  return css::serialize(repeat.x) + (repeat.y == repeat.x ? "" : " " + css::serialize(repeat.y));
}

std::optional<ExplicitSize> weighted_sum(const ExplicitSize& one, double one_weight,
                                         const ExplicitSize& other, double other_weight) {
  const std::optional<AutoOr<Length>> width =
      weighted_sum(one.width, one_weight, other.width, other_weight);
  const std::optional<AutoOr<Length>> height =
      weighted_sum(one.height, one_weight, other.height, other_weight);
  return width && height ? std::optional(ExplicitSize{*width, *height}) : std::nullopt;
}

}  // namespace panto::style
