// The values of backgrounds, border images and outlines.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "css/values/operations.hpp"
#include "style/properties/box.hpp"
#include "style/properties/path_operation.hpp"
#include "style/properties/vocabulary.hpp"

namespace panto::style {

PANTO_KEYWORD_ENUM(BackgroundAttachment, scroll, fixed, local);

enum class BackgroundClip : std::uint8_t {
  border_box,
  padding_box,
  content_box,
  text,
  border_area
};
constexpr std::string_view keywords_of(BackgroundClip) {
  return "border-box|border padding-box|padding content-box|content text border-area";
}

/// Clockwise from the top.
template <class T>
struct FourSides : std::array<T, 4> {};

struct BorderImageSlice {
  /// Their pixels are the image's own.
  FourSides<Length> offsets;
  /// Whether the middle is drawn.
  bool fills = false;

  bool operator==(const BorderImageSlice&) const = default;
};

/// A length, or a multiple of the border's width.
struct BorderImageLength {
  Length length;
  std::optional<double> multiple;

  bool operator==(const BorderImageLength&) const = default;
};

PANTO_KEYWORD_ENUM(BorderTiling, stretch, repeat, round, space);

struct BorderImageRepeat {
  BorderTiling x = BorderTiling::stretch;
  BorderTiling y = BorderTiling::stretch;

  bool operator==(const BorderImageRepeat&) const = default;
};

struct OverflowClipMargin {
  GeometryBox box = GeometryBox::padding_box;
  /// In pixels.
  double outset = 0;

  bool operator==(const OverflowClipMargin&) const = default;
};

/// One layer of `background-position-x` or `-y`, measured from the left or the top.
std::optional<Length> take_position_x(Reader& in);
std::optional<Length> take_position_y(Reader& in);
std::optional<BorderImageSlice> take_border_image_slice(Reader& in);
std::optional<FourSides<AutoOr<BorderImageLength>>> take_border_image_width(Reader& in);
std::optional<FourSides<BorderImageLength>> take_border_image_outset(Reader& in);
std::optional<BorderImageRepeat> take_border_image_repeat(Reader& in);
std::optional<AutoOr<BorderStyle>> take_outline_style(Reader& in);
std::optional<css::Color> take_outline_color(Reader& in);
std::optional<OverflowClipMargin> take_overflow_clip_margin(Reader& in);

std::string serialize(const BorderImageSlice& slice);
std::string serialize(const BorderImageLength& length);
std::string serialize(const BorderImageRepeat& repeat);
std::string serialize(const OverflowClipMargin& margin);
/// As `background-position` writes its two longhands.
std::string serialize_positions(const CommaList<Length>& x, const CommaList<Length>& y);

template <class T>
std::string serialize(const FourSides<T>& sides) {
  return css::serialize_items(sides, " ");
}

std::optional<BorderImageSlice> weighted_sum(const BorderImageSlice& one, double one_weight,
                                             const BorderImageSlice& other, double other_weight);
std::optional<BorderImageLength> weighted_sum(const BorderImageLength& one, double one_weight,
                                              const BorderImageLength& other, double other_weight);

template <class T>
std::optional<FourSides<T>> weighted_sum(const FourSides<T>& one, double one_weight,
                                         const FourSides<T>& other, double other_weight) {
  return css::sum_of_items(one, one_weight, other, other_weight);
}

}  // namespace panto::style
