// The images of masks and backgrounds (CSS Images 3), and how they are sized and repeated.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "style/properties/gradient.hpp"
#include "style/properties/vocabulary.hpp"

namespace panto::style {

/// The first is `none`.
struct Image : std::variant<std::monostate, Url, Gradient> {
  using variant::variant;

  bool operator==(const Image&) const = default;

  /// Of the option chosen from an `image-set()`, in its pixels for each CSS pixel.
  double resolution = 1;
};

PANTO_KEYWORD_ENUM(MaskMode, match_source, alpha, luminance);

struct ExplicitSize {
  AutoOr<Length> width;
  AutoOr<Length> height;

  bool operator==(const ExplicitSize&) const = default;
};

PANTO_KEYWORD_ENUM(ImageFit, cover, contain);
using ImageSize = OrKeyword<ExplicitSize, ImageFit>;

PANTO_KEYWORD_ENUM(Repeat, repeat, space, round, no_repeat);

struct ImageRepeat {
  Repeat x = Repeat::repeat;
  Repeat y = Repeat::repeat;

  bool operator==(const ImageRepeat&) const = default;
};

std::optional<Image> take_image(Reader& in);
std::optional<ImageSize> take_image_size(Reader& in);
std::optional<ImageRepeat> take_image_repeat(Reader& in);

std::string serialize(const Image& image);
std::string serialize(const ExplicitSize& size);
std::string serialize(const ImageRepeat& repeat);

std::optional<ExplicitSize> weighted_sum(const ExplicitSize& one, double one_weight,
                                         const ExplicitSize& other, double other_weight);

}  // namespace panto::style
