#include "style/properties/decoration.hpp"

#include <algorithm>
#include <cstddef>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"

namespace panto::style {
namespace {

// CSS Backgrounds and Borders Level 4, section 2.1.
std::optional<Length> take_position_on_axis(Reader& in, std::string_view start,
                                            std::string_view end) {
  if (in.take_ident("center")) {
    return Length::from_percent(50);
  }
  const bool is_from_end = in.take_ident(end);
  if (!is_from_end && !in.take_ident(start)) {
    return css::take_length_percentage(in);
  }
  const Length distance = css::take_length_percentage(in).value_or(Length::from_percent(0));
  return is_from_end ? from_far_edge(distance) : distance;
}

template <auto parse>
std::optional<FourSides<css::ItemOf<parse>>> take_sides(Reader& in) {
  const auto sides = css::take_four_sides<parse>(in);
  return sides ? std::optional(FourSides<css::ItemOf<parse>>{*sides}) : std::nullopt;
}

std::optional<Length> take_slice_offset(Reader& in) {
  if (const std::optional<double> number = css::take_non_negative_number(in)) {
    return Length::from_pixels(*number);
  }
  const std::optional<Percentage> part = css::take_percentage_in(in, css::non_negative);
  return part ? std::optional(Length::from_percent(part->percent)) : std::nullopt;
}

template <auto take_length>
std::optional<BorderImageLength> take_multiple_or(Reader& in) {
  if (const std::optional<double> multiple = css::take_non_negative_number(in)) {
    return BorderImageLength{.multiple = multiple};
  }
  const std::optional<Length> length = take_length(in);
  return length ? std::optional(BorderImageLength{*length}) : std::nullopt;
}

std::optional<AutoOr<BorderImageLength>> take_image_border_width(Reader& in) {
  return css::take_keyword_or<Auto, take_multiple_or<css::take_non_negative_length_percentage>>(in);
}

std::optional<GeometryBox> take_visual_box(Reader& in) {
  return css::attempt(in, [](Reader& ahead) {
    const std::optional<GeometryBox> box = css::take_keyword<GeometryBox>(ahead);
    return box <= GeometryBox::border_box ? box : std::nullopt;
  });
}

}  // namespace

std::optional<Length> take_position_x(Reader& in) {
  return take_position_on_axis(in, "left", "right");
}

std::optional<Length> take_position_y(Reader& in) {
  return take_position_on_axis(in, "top", "bottom");
}

std::optional<BorderImageSlice> take_border_image_slice(Reader& in) {
  return css::attempt(in, [](Reader& ahead) -> std::optional<BorderImageSlice> {
    const bool fill_comes_first = ahead.take_ident("fill");
    const std::optional<FourSides<Length>> offsets = take_sides<take_slice_offset>(ahead);
    if (!offsets) {
      return std::nullopt;
    }
    return BorderImageSlice{*offsets, fill_comes_first || ahead.take_ident("fill")};
  });
}

std::optional<FourSides<AutoOr<BorderImageLength>>> take_border_image_width(Reader& in) {
  return take_sides<take_image_border_width>(in);
}

std::optional<FourSides<BorderImageLength>> take_border_image_outset(Reader& in) {
  return take_sides<take_multiple_or<css::take_non_negative_length>>(in);
}

std::optional<BorderImageRepeat> take_border_image_repeat(Reader& in) {
  const std::optional<BorderTiling> x = css::take_keyword<BorderTiling>(in);
  if (!x) {
    return std::nullopt;
  }
  return BorderImageRepeat{*x, css::take_keyword<BorderTiling>(in).value_or(*x)};
}

std::optional<AutoOr<BorderStyle>> take_outline_style(Reader& in) {
  if (in.peek().is_ident("hidden")) {
    return std::nullopt;
  }
  return css::take_keyword_or<Auto, css::take_keyword<BorderStyle>>(in);
}

std::optional<css::Color> take_outline_color(Reader& in) {
  return in.take_ident("auto") ? css::Color::current() : css::take_color(in);
}

std::optional<OverflowClipMargin> take_overflow_clip_margin(Reader& in) {
  std::optional<GeometryBox> box;
  std::optional<Length> outset;
  while (css::take_once(in, box, take_visual_box) ||
         css::take_once(in, outset, css::take_non_negative_length)) {
  }
  if (!box && !outset) {
    return std::nullopt;
  }
  return OverflowClipMargin{box.value_or(GeometryBox::padding_box), outset ? outset->pixels() : 0};
}

std::string serialize(const BorderImageSlice& slice) {
  std::string text;
  for (const Length& offset : slice.offsets) {
    text += text.empty() ? "" : " ";
    text += offset.has_percentage() ? serialize(offset) : css::serialize(offset.pixels());
  }
  return slice.fills ? text + " fill" : text;
}

std::string serialize(const BorderImageLength& length) {
  return length.multiple ? css::serialize(*length.multiple) : serialize(length.length);
}

std::string serialize(const BorderImageRepeat& repeat) {
  return css::serialize(repeat.x) + (repeat.y == repeat.x ? "" : " " + css::serialize(repeat.y));
}

std::string serialize(const OverflowClipMargin& margin) {
  const std::string outset = serialize(Length::from_pixels(margin.outset));
  return margin.box == GeometryBox::padding_box ? outset
                                                : concat(css::serialize(margin.box), " ", outset);
}

std::string serialize_positions(const CommaList<Length>& x, const CommaList<Length>& y) {
  CommaList<LengthPair> positions;
  for (std::size_t index = 0; index < std::max(x.size(), y.size()); ++index) {
    positions.push_back({x.repeated(index), y.repeated(index)});
  }
  return serialize(positions);
}

std::optional<BorderImageSlice> weighted_sum(const BorderImageSlice& one, double one_weight,
                                             const BorderImageSlice& other, double other_weight) {
  const auto same_unit = [](const Length& first, const Length& second) {
    return first.has_percentage() == second.has_percentage();
  };
  if (one.fills != other.fills || !std::ranges::equal(one.offsets, other.offsets, same_unit)) {
    return std::nullopt;
  }
  return BorderImageSlice{*weighted_sum(one.offsets, one_weight, other.offsets, other_weight),
                          one.fills};
}

std::optional<BorderImageLength> weighted_sum(const BorderImageLength& one, double one_weight,
                                              const BorderImageLength& other, double other_weight) {
  if (one.multiple && other.multiple) {
    return BorderImageLength{
        .multiple = css::weighted_sum(*one.multiple, one_weight, *other.multiple, other_weight)};
  }
  if (one.multiple || other.multiple) {
    return std::nullopt;
  }
  return BorderImageLength{weighted_sum(one.length, one_weight, other.length, other_weight)};
}

}  // namespace panto::style
