#include "style/properties/flow_relative.hpp"

#include <array>
#include <utility>

#include "style/properties/ancestry.hpp"

namespace panto::style {
namespace {

constexpr auto flow_relative_rows = std::to_array<FlowRelativeName>({
    {"margin-block-start", "margin-top"},
    {"margin-block-end", "margin-bottom"},
    {"margin-inline-start", "margin-left"},
    {"margin-inline-end", "margin-right"},
    {"padding-block-start", "padding-top"},
    {"padding-block-end", "padding-bottom"},
    {"padding-inline-start", "padding-left"},
    {"padding-inline-end", "padding-right"},
    {"inset-block-start", "top"},
    {"inset-block-end", "bottom"},
    {"inset-inline-start", "left"},
    {"inset-inline-end", "right"},
    {"border-block-start", "border-top"},
    {"border-block-end", "border-bottom"},
    {"border-inline-start", "border-left"},
    {"border-inline-end", "border-right"},
    {"border-block-start-width", "border-top-width"},
    {"border-block-end-width", "border-bottom-width"},
    {"border-inline-start-width", "border-left-width"},
    {"border-inline-end-width", "border-right-width"},
    {"border-block-start-style", "border-top-style"},
    {"border-block-end-style", "border-bottom-style"},
    {"border-inline-start-style", "border-left-style"},
    {"border-inline-end-style", "border-right-style"},
    {"border-block-start-color", "border-top-color"},
    {"border-block-end-color", "border-bottom-color"},
    {"border-inline-start-color", "border-left-color"},
    {"border-inline-end-color", "border-right-color"},
    {"border-start-start-radius", "border-top-left-radius"},
    {"border-start-end-radius", "border-top-right-radius"},
    {"border-end-start-radius", "border-bottom-left-radius"},
    {"border-end-end-radius", "border-bottom-right-radius"},
    {"inline-size", "width"},
    {"block-size", "height"},
    {"min-inline-size", "min-width"},
    {"min-block-size", "min-height"},
    {"max-inline-size", "max-width"},
    {"max-block-size", "max-height"},
    {"contain-intrinsic-inline-size", "contain-intrinsic-width"},
    {"contain-intrinsic-block-size", "contain-intrinsic-height"},
    {"overflow-inline", "overflow-x"},
    {"overflow-block", "overflow-y"},
    {"-webkit-margin-before", "margin-top"},
    {"-webkit-margin-after", "margin-bottom"},
    {"-webkit-margin-start", "margin-left"},
    {"-webkit-margin-end", "margin-right"},
    {"-webkit-padding-before", "padding-top"},
    {"-webkit-padding-after", "padding-bottom"},
    {"-webkit-padding-start", "padding-left"},
    {"-webkit-padding-end", "padding-right"},
    {"-webkit-border-before", "border-top"},
    {"-webkit-border-before-width", "border-top-width"},
    {"-webkit-border-before-style", "border-top-style"},
    {"-webkit-border-before-color", "border-top-color"},
    {"-webkit-border-after", "border-bottom"},
    {"-webkit-border-after-width", "border-bottom-width"},
    {"-webkit-border-after-style", "border-bottom-style"},
    {"-webkit-border-after-color", "border-bottom-color"},
    {"-webkit-border-start", "border-left"},
    {"-webkit-border-start-width", "border-left-width"},
    {"-webkit-border-start-style", "border-left-style"},
    {"-webkit-border-start-color", "border-left-color"},
    {"-webkit-border-end", "border-right"},
    {"-webkit-border-end-width", "border-right-width"},
    {"-webkit-border-end-style", "border-right-style"},
    {"-webkit-border-end-color", "border-right-color"},
    {"-webkit-logical-width", "width"},
    {"-webkit-logical-height", "height"},
    {"-webkit-min-logical-width", "min-width"},
    {"-webkit-min-logical-height", "min-height"},
    {"-webkit-max-logical-width", "max-width"},
    {"-webkit-max-logical-height", "max-height"},
    {"margin-block", "margin-block"},
    {"margin-inline", "margin-inline"},
    {"padding-block", "padding-block"},
    {"padding-inline", "padding-inline"},
    {"inset-block", "inset-block"},
    {"inset-inline", "inset-inline"},
    {"border-block", "border-block"},
    {"border-inline", "border-inline"},
    {"border-block-width", "border-block-width"},
    {"border-inline-width", "border-inline-width"},
    {"border-block-style", "border-block-style"},
    {"border-inline-style", "border-inline-style"},
    {"border-block-color", "border-block-color"},
    {"border-inline-color", "border-inline-color"},
});

/// Each is the first of four, which go clockwise from the top.
constexpr std::array top_sides{Property::margin_top,       Property::padding_top,
                               Property::border_top_width, Property::border_top_style,
                               Property::border_top_color, Property::top};

constexpr auto axis_pairs = std::to_array<std::pair<Property, Property>>({
    {Property::width, Property::height},
    {Property::min_width, Property::min_height},
    {Property::max_width, Property::max_height},
    {Property::overflow_x, Property::overflow_y},
    {Property::contain_intrinsic_width, Property::contain_intrinsic_height},
});

enum SideIndex : int { top_side, right_side, bottom_side, left_side, side_count };

// CSS Writing Modes 4, section 6.4.
int turned_side(const ComputedStyle& style, int side) {
  const WritingMode mode = style.writing_mode();
  const auto opposite = [](int other) { return (other + 2) % side_count; };
  if (side == top_side || side == bottom_side) {
    const bool lines_go_left = mode == WritingMode::vertical_rl || mode == WritingMode::sideways_rl;
    const int start = !is_vertical(style) ? top_side : lines_go_left ? right_side : left_side;
    return side == top_side ? start : opposite(start);
  }
  const int line_left = !is_vertical(style)                ? left_side
                        : mode == WritingMode::sideways_lr ? bottom_side
                                                           : top_side;
  return (side == left_side) == (style.direction() == Direction::ltr) ? line_left
                                                                      : opposite(line_left);
}

/// A corner has the number of the side that starts at it, going clockwise.
int turned_corner(const ComputedStyle& style, int corner) {
  const int one = turned_side(style, corner);
  const int other = turned_side(style, (corner + side_count - 1) % side_count);
  return (other + 1) % side_count == one ? one : other;
}

}  // namespace

std::span<const FlowRelativeName> flow_relative_names() {
  return flow_relative_rows;
}

Property in_flow_of(const ComputedStyle& style, Property property) {
  const auto place_after = [&](Property first) {
    return static_cast<int>(property) - static_cast<int>(first);
  };
  const auto following = [](Property first, int place) {
    return static_cast<Property>(static_cast<int>(first) + place);
  };
  for (const Property first : top_sides) {
    if (const int side = place_after(first); side >= 0 && side < side_count) {
      return following(first, turned_side(style, side));
    }
  }
  constexpr Property first_corner = Property::border_top_left_radius;
  if (const int corner = place_after(first_corner); corner >= 0 && corner < side_count) {
    return following(first_corner, turned_corner(style, corner));
  }
  for (const auto& [across, down] : axis_pairs) {
    if (is_vertical(style) && (property == across || property == down)) {
      return property == across ? down : across;
    }
  }
  return property;
}

}  // namespace panto::style
