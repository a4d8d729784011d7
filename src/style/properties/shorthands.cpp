// The table of shorthands, and the grammars that several share.

#include <algorithm>
#include <array>
#include <cstddef>

#include "style/properties/expansion.hpp"
#include "style/properties/shorthands_grid.hpp"

namespace panto::style {
namespace {

bool take_any_of(Reader& in, Expansion& out, std::span<const Property> longhands) {
  return std::ranges::any_of(longhands, [&](Property property) { return out.take(in, property); });
}

/// `a || b || c`.
bool expand_in_any_order(Reader& in, Expansion& out) {
  while (take_any_of(in, out, out.longhands())) {
  }
  return true;
}

bool expand_to_all(Reader& in, Expansion& out) {
  const Property first = out.longhands().front();
  const bool is_valid = out.take(in, first);
  for (const Property property : out.longhands()) {
    out.copy(first, property);
  }
  return is_valid;
}

/// For two or four longhands of one type. One that is left out repeats the one opposite it.
bool expand_sides(Reader& in, Expansion& out) {
  const std::span<const Property> sides = out.longhands();
  std::size_t count = 0;
  while (count < sides.size() && out.take(in, sides[count])) {
    ++count;
  }
  for (std::size_t i = count; i < sides.size(); ++i) {
    out.copy(sides[i < 2 ? 0 : i - 2], sides[i]);
  }
  return count > 0;
}

/// The longhands are a width, a style and a colour for each side in turn, and then any that are
/// only reset.
bool expand_border(Reader& in, Expansion& out) {
  constexpr std::size_t per_side = 3;
  const std::span<const Property> longhands = out.longhands();
  while (take_any_of(in, out, longhands.first(per_side))) {
  }
  for (std::size_t i = per_side; i < std::min(longhands.size(), 4 * per_side); ++i) {
    out.copy(longhands[i % per_side], longhands[i]);
  }
  return true;
}

bool expand_border_radius(Reader& in, Expansion& out) {
  const std::optional<std::array<LengthPair, 4>> radii = take_corner_radii(in);
  if (radii) {
    out.set<Property::border_top_left_radius>((*radii)[0]);
    out.set<Property::border_top_right_radius>((*radii)[1]);
    out.set<Property::border_bottom_right_radius>((*radii)[2]);
    out.set<Property::border_bottom_left_radius>((*radii)[3]);
  }
  return radii.has_value();
}

// CSS Backgrounds and Borders Level 3, section 5.7.
bool expand_border_image(Reader& in, Expansion& out) {
  constexpr std::array unordered{Property::border_image_source, Property::border_image_repeat};
  while (take_any_of(in, out, unordered)) {
  }
  if (out.take(in, Property::border_image_slice) && in.take_delim('/')) {
    const bool has_width = out.take(in, Property::border_image_width);
    if (in.take_delim('/') ? !out.take(in, Property::border_image_outset) : !has_width) {
      return false;
    }
  }
  while (take_any_of(in, out, unordered)) {
  }
  return true;
}

bool expand_flex(Reader& in, Expansion& out) {
  if (in.take_ident("none")) {
    out.set<Property::flex_shrink>(0);
    return true;
  }
  const auto take_factors = [&] {
    const bool has_grow = out.take(in, Property::flex_grow);
    if (has_grow) {
      out.take(in, Property::flex_shrink);
    }
    return has_grow;
  };
  const bool factors_come_first = take_factors();
  if (!out.take(in, Property::flex_basis)) {
    out.set<Property::flex_basis>(BoxSize(Length::from_percent(0)));
  }
  if (!factors_come_first && !take_factors()) {
    out.set<Property::flex_grow>(1);
  }
  return true;
}

bool expand_list_style(Reader& in, Expansion& out) {
  // A `none` is for whichever of the image and the type is not given.
  int nones = 0;
  do {
    while (in.take_ident("none")) {
      ++nones;
    }
  } while (take_any_of(in, out, out.longhands()));
  const int given = static_cast<int>(out.has(Property::list_style_image)) +
                    static_cast<int>(out.has(Property::list_style_type));
  if (nones > 0 && !out.has(Property::list_style_type)) {
    out.set<Property::list_style_type>({});
  }
  return nones + given <= 2;
}

bool expand_white_space(Reader& in, Expansion& out) {
  if (in.take_ident("pre")) {
    out.set<Property::white_space_collapse>(WhiteSpaceCollapse::preserve);
    out.set<Property::text_wrap_mode>(TextWrapMode::nowrap);
  } else if (in.take_ident("pre-wrap")) {
    out.set<Property::white_space_collapse>(WhiteSpaceCollapse::preserve);
  } else if (in.take_ident("pre-line")) {
    out.set<Property::white_space_collapse>(WhiteSpaceCollapse::preserve_breaks);
  } else if (!in.take_ident("normal")) {
    return expand_in_any_order(in, out);
  }
  return true;
}

// CSS Multi-column Layout 1, section 3.3. An `auto` stands for whichever longhand is left out.
bool expand_columns(Reader& in, Expansion& out) {
  int values = 0;
  while (values < 2 && (in.take_ident("auto") || take_any_of(in, out, out.longhands()))) {
    ++values;
  }
  return values > 0;
}

// Motion Path 1, section 2.6.
bool expand_offset(Reader& in, Expansion& out) {
  const bool has_position = out.take(in, Property::offset_position);
  const bool has_path = out.take(in, Property::offset_path);
  while (has_path &&
         take_any_of(in, out, std::array{Property::offset_distance, Property::offset_rotate})) {
  }
  return (has_position || has_path) &&
         (!in.take_delim('/') || out.take(in, Property::offset_anchor));
}

namespace shorthand_scope {

using enum Property;

constexpr auto rows = std::to_array<ShorthandRow>({
    {"marker", expand_to_all, {marker_start, marker_mid, marker_end}},
    {"overflow", expand_sides, {overflow_x, overflow_y}, traits::attribute},
    {"offset",
     expand_offset,
     {offset_position, offset_path, offset_distance, offset_rotate, offset_anchor}},
    {"mask",
     expand_mask,
     {mask_image, mask_position_x, mask_position_y, mask_size, mask_repeat, mask_origin, mask_clip,
      mask_composite, mask_mode},
     traits::attribute},
    {"mask-position", expand_positions, {mask_position_x, mask_position_y}},

    {"font",
     expand_font,
     {font_family, font_size, font_weight, font_style, font_stretch, line_height, font_size_adjust,
      font_kerning, font_variant_caps, font_variant_position, font_variant_emoji,
      font_variant_ligatures, font_variant_numeric, font_variant_east_asian,
      font_variant_alternates, font_feature_settings, font_variation_settings,
      font_optical_sizing}},
    {"font-variant",
     expand_font_variant,
     {font_variant_caps, font_variant_position, font_variant_emoji, font_variant_ligatures,
      font_variant_numeric, font_variant_east_asian, font_variant_alternates},
     traits::attribute},
    {"font-synthesis",
     expand_font_synthesis,
     {font_synthesis_weight, font_synthesis_style, font_synthesis_small_caps}},
    {"white-space", expand_white_space, {white_space_collapse, text_wrap_mode}, traits::attribute},
    {"text-emphasis", expand_in_any_order, {text_emphasis_style, text_emphasis_color}},
    {"text-wrap", expand_in_any_order, {text_wrap_mode, text_wrap_style}},
    {"columns", expand_columns, {column_width, column_count}},
    {"column-rule", expand_in_any_order, {column_rule_width, column_rule_style, column_rule_color}},
    {"text-decoration",
     expand_in_any_order,
     {text_decoration_line, text_decoration_style, text_decoration_color,
      text_decoration_thickness},
     traits::attribute},

    {"margin", expand_sides, {margin_top, margin_right, margin_bottom, margin_left}},
    {"margin-block", expand_sides, {margin_top, margin_bottom}},
    {"margin-inline", expand_sides, {margin_left, margin_right}},
    {"padding", expand_sides, {padding_top, padding_right, padding_bottom, padding_left}},
    {"padding-block", expand_sides, {padding_top, padding_bottom}},
    {"padding-inline", expand_sides, {padding_left, padding_right}},
    {"inset", expand_sides, {top, right, bottom, left}},
    {"inset-block", expand_sides, {top, bottom}},
    {"inset-inline", expand_sides, {left, right}},
    {"border-block",
     expand_border,
     {border_top_width, border_top_style, border_top_color, border_bottom_width,
      border_bottom_style, border_bottom_color}},
    {"border-block-width", expand_sides, {border_top_width, border_bottom_width}},
    {"border-block-style", expand_sides, {border_top_style, border_bottom_style}},
    {"border-block-color", expand_sides, {border_top_color, border_bottom_color}},
    {"border-inline",
     expand_border,
     {border_left_width, border_left_style, border_left_color, border_right_width,
      border_right_style, border_right_color}},
    {"border-inline-width", expand_sides, {border_left_width, border_right_width}},
    {"border-inline-style", expand_sides, {border_left_style, border_right_style}},
    {"border-inline-color", expand_sides, {border_left_color, border_right_color}},
    {"contain-intrinsic-size", expand_sides, {contain_intrinsic_width, contain_intrinsic_height}},
    {"container", expand_container, {container_name, container_type}},
    {"border",
     expand_border,
     {border_top_width, border_top_style, border_top_color, border_right_width, border_right_style,
      border_right_color, border_bottom_width, border_bottom_style, border_bottom_color,
      border_left_width, border_left_style, border_left_color, border_image_source,
      border_image_slice, border_image_width, border_image_outset, border_image_repeat}},
    {"border-top", expand_border, {border_top_width, border_top_style, border_top_color}},
    {"border-right", expand_border, {border_right_width, border_right_style, border_right_color}},
    {"border-bottom",
     expand_border,
     {border_bottom_width, border_bottom_style, border_bottom_color}},
    {"border-left", expand_border, {border_left_width, border_left_style, border_left_color}},
    {"border-width",
     expand_sides,
     {border_top_width, border_right_width, border_bottom_width, border_left_width}},
    {"border-style",
     expand_sides,
     {border_top_style, border_right_style, border_bottom_style, border_left_style}},
    {"border-color",
     expand_sides,
     {border_top_color, border_right_color, border_bottom_color, border_left_color}},
    {"border-radius",
     expand_border_radius,
     {border_top_left_radius, border_top_right_radius, border_bottom_right_radius,
      border_bottom_left_radius}},
    {"background",
     expand_background,
     {background_image, background_position_x, background_position_y, background_size,
      background_repeat, background_origin, background_clip, background_attachment,
      background_color}},
    {"background-position", expand_positions, {background_position_x, background_position_y}},
    {"border-spacing", expand_sides, {border_spacing_x, border_spacing_y}},
    {"border-image",
     expand_border_image,
     {border_image_source, border_image_slice, border_image_width, border_image_outset,
      border_image_repeat}},
    {"outline", expand_in_any_order, {outline_style, outline_width, outline_color}},
    {"-webkit-text-stroke", expand_in_any_order, {text_stroke_width, text_stroke_color}},
    {"flex", expand_flex, {flex_grow, flex_shrink, flex_basis}},
    {"flex-flow", expand_in_any_order, {flex_direction, flex_wrap}},
    {"gap", expand_sides, {row_gap, column_gap}},
    {"place-content", expand_place, {align_content, justify_content}},
    {"place-items", expand_place, {align_items, justify_items}},
    {"place-self", expand_place, {align_self, justify_self}},
    {"grid-row", expand_grid_lines, {grid_row_start, grid_row_end}},
    {"grid-column", expand_grid_lines, {grid_column_start, grid_column_end}},
    {"grid-area",
     expand_grid_lines,
     {grid_row_start, grid_column_start, grid_row_end, grid_column_end}},
    {"grid-template",
     expand_grid_template,
     {grid_template_rows, grid_template_columns, grid_template_areas}},
    {"grid",
     expand_grid,
     {grid_template_rows, grid_template_columns, grid_template_areas, grid_auto_rows,
      grid_auto_columns, grid_auto_flow}},
    {"list-style", expand_list_style, {list_style_position, list_style_image, list_style_type}},

    {"animation",
     expand_animation,
     {animation_name, animation_duration, animation_timing_function, animation_delay,
      animation_iteration_count, animation_direction, animation_fill_mode, animation_play_state,
      animation_composition}},
    {"transition",
     expand_transition,
     {transition_property, transition_duration, transition_timing_function, transition_delay,
      transition_behavior}},
});

}  // namespace shorthand_scope
}  // namespace

std::span<const ShorthandRow> shorthand_rows() {
  return shorthand_scope::rows;
}

}  // namespace panto::style
