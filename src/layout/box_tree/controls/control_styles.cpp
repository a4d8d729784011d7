#include "layout/box_tree/controls/control_styles.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "layout/box_tree/controls/theme.hpp"
#include "layout/box_tree/restyle.hpp"

namespace panto::layout {
namespace {

using style::BorderStyle;
using style::Display;
using style::Length;
using style::Property;

/// The properties of the four sides stand together in the table, clockwise from the top.
Property on_side(Property top, Side side) {
  return static_cast<Property>(static_cast<int>(top) + static_cast<int>(side));
}

bool declares_border_or_background(const style::ComputedStyle& style) {
  return std::ranges::any_of(style.own_values(), [](const style::ValueSet::Entry& entry) {
    const std::string_view name = style::row_of(entry.property).name;
    return name.starts_with("border-") || name.starts_with("background-");
  });
}

struct ControlFrame {
  Color background;
  Border border;
  /// The thin line that the theme draws in place of the border.
  Color native_border;
};

std::optional<ControlFrame> default_frame(Control control, const ControlTheme& theme) {
  const Border thin{1, BorderStyle::solid, theme.field_border};
  switch (control) {
    case Control::text_field:
    case Control::date_field:
      return {{theme.field, {2, BorderStyle::inset, theme.field_border}, theme.field_border}};
    case Control::button:
    case Control::input_button:
      return {{theme.button, {2, BorderStyle::outset, theme.outset_border}, theme.button_border}};
    case Control::color_well:
      return {{theme.button, {1, BorderStyle::solid, theme.outset_border}, theme.button_border}};
    case Control::text_area:
    case Control::list_box:
    case Control::drop_down_box:
      return {{theme.field, thin, theme.field_border}};
    default:
      return std::nullopt;
  }
}

void set_border(Restyle& restyle, Side side, const Border& border,
                const style::ComputedStyle& declared) {
  const auto set_default = [&](Property top, const style::Value& value) {
    if (!declared.has(on_side(top, side))) {
      restyle.set(on_side(top, side), value);
    }
  };
  set_default(Property::border_top_width, style::make_value(Length::from_pixels(border.width)));
  set_default(Property::border_top_style, style::make_value(border.line_style));
  set_default(Property::border_top_color, style::make_value(css::Color(border.color)));
}

void set_css_frame(Restyle& restyle, const ControlFrame& frame,
                   const style::ComputedStyle& declared) {
  for (const Side side : all_sides) {
    set_border(restyle, side, frame.border, declared);
  }
  if (!declared.has(Property::background_color)) {
    restyle.set<Property::background_color>(css::Color(frame.background));
  }
}

style::Value padding_box_clip() {
  using Clips = style::TypeOf<Property::background_clip>;
  return style::make_value(Clips{Clips::value_type::padding_box});
}

// The padding takes the room that the thin line leaves of the border.
void set_native_frame(Restyle& restyle, const ControlFrame& frame,
                      const style::ComputedStyle& declared) {
  const Length radius = Length::from_pixels(2);
  const Length slack = Length::from_pixels(frame.border.width - 1);
  set_css_frame(restyle, {frame.background, {1, BorderStyle::solid, frame.native_border}},
                declared);
  if (frame.background.alpha < 1) {
    restyle.set(Property::background_clip, padding_box_clip());
  }
  for (const Side side : all_sides) {
    const Property padding = on_side(Property::padding_top, side);
    restyle.set(padding,
                style::make_value(weighted_sum(declared.value(padding).as<Length>(), 1, slack, 1)));
    restyle.set(on_side(Property::border_top_left_radius, side),
                style::make_value(style::LengthPair{radius, radius}));
  }
}

void remove_frame(Restyle& restyle) {
  for (const Side side : all_sides) {
    restyle.reset(on_side(Property::border_top_style, side));
    restyle.reset(on_side(Property::padding_top, side));
  }
  restyle.reset(Property::background_color).reset(Property::background_image);
}

void set_frame(Restyle& restyle, const StyledElement& styled, Control control) {
  const bool is_native = has_native_appearance(styled.style, control);
  const ControlTheme& theme = theme_of(styled, is_in_state(styled, css::ElementState::disabled));
  if (std::optional<ControlFrame> frame = default_frame(control, theme)) {
    if (control == Control::drop_down_box && !is_native) {
      frame->background = theme.button;
    }
    (is_native ? set_native_frame : set_css_frame)(restyle, *frame, styled.style);
  } else if (is_native && (control == Control::check_box || control == Control::radio_button)) {
    remove_frame(restyle);
  } else if (is_native && control == Control::slider) {
    restyle.reset(Property::background_color).reset(Property::background_image);
  }
}

// The rows are the options, which the user-agent sheet makes 1.2em high and pads by a pixel.
style::BoxSize list_box_height(const StyledElement& styled) {
  const style::ComputedStyle& style = styled.style;
  const double row = std::round(1.2 * style.font_size().pixels()) + 1;
  const double frame = style.box_sizing() == style::BoxSizing::border_box
                           ? vertical(widths_of(borders_of(style)) + padding_of(style, 0))
                           : 0;
  return style::BoxSize(Length::from_pixels(display_size(styled.element) * row + frame));
}

bool scrolls_its_content(Control control) {
  return control == Control::text_area || control == Control::list_box;
}

void set_overflow(Restyle& restyle, const style::ComputedStyle& style, Control control) {
  if (scrolls_its_content(control) && !scrolls_or_clips(style)) {
    restyle.set<Property::overflow_x>(style::Overflow::automatic)
        .set<Property::overflow_y>(style::Overflow::automatic);
  } else if (!scrolls_its_content(control) && control != Control::button &&
             control != Control::progress_bar && control != Control::meter) {
    // The box within clips the text, so that the control keeps its baseline.
    restyle.reset(Property::overflow_x).reset(Property::overflow_y);
  }
}

}  // namespace

StyledElement style_control(const StyledElement& styled, Control control, const CssBox& parent) {
  const style::ComputedStyle& style = styled.style;
  const Display display = independent_display(style.display());
  Restyle restyle(styled);
  restyle.set<Property::display>(display);
  set_frame(restyle, styled, control);
  set_overflow(restyle, style, control);
  // Section 15.5.3: it is no wider than its content, though a parent may stretch its items.
  if (style.width().is(style::SizeKeyword::automatic) && !parent.has_items() &&
      !is_absolute(style)) {
    restyle.set<Property::width>(style::BoxSize(style::SizeKeyword::fit_content));
  }
  const bool is_block_container = display == Display::flow_root || display == Display::inline_block;
  if (control == Control::button && is_block_container &&
      style.align_content().align == style::Align::normal) {
    restyle.set<Property::align_content>({.align = style::Align::center, .is_safe = true});
  }
  StyledElement framed = restyle.finish();
  if (control == Control::list_box && !style.height()) {
    return Restyle(framed).set<Property::height>(list_box_height(framed)).finish();
  }
  return framed;
}

bool has_native_appearance(const style::ComputedStyle& style, Control control) {
  const bool can_devolve = control != Control::check_box && control != Control::radio_button &&
                           control != Control::slider;
  return style.appearance() != style::Appearance::none &&
         !(can_devolve && declares_border_or_background(style));
}

Display independent_display(Display display) {
  switch (display) {
    case Display::flex:
    case Display::inline_flex:
    case Display::grid:
    case Display::inline_grid:
      return display;
    default:
      return is_inline_level(display) ? Display::inline_block : Display::flow_root;
  }
}

}  // namespace panto::layout
