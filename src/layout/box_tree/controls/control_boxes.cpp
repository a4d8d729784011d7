// The parts and measures are those of Chromium.
#include "layout/box_tree/controls/control_boxes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "layout/box_tree/controls/control_styles.hpp"
#include "layout/box_tree/controls/date_text.hpp"
#include "layout/box_tree/controls/theme.hpp"
#include "layout/box_tree/controls/values.hpp"
#include "layout/box_tree/html_attributes.hpp"
#include "layout/box_tree/inline_content_builder.hpp"
#include "layout/box_tree/pseudo_elements.hpp"
#include "layout/box_tree/restyle.hpp"

namespace panto::layout {
namespace {

using style::Length;
using style::Property;

constexpr int usual_columns = 20;

double normal_line_height(const CssBox& box) {
  const text::FontMetrics& metrics = box.text_style().metrics;
  return std::round(metrics.ascent) + std::round(metrics.descent) + std::round(metrics.line_gap);
}

double used_line_height(const CssBox& box) {
  const auto& line_height = box.style().line_height();
  return line_height ? line_height->resolve(box.style().font_size().pixels())
                     : normal_line_height(box);
}

double column_width(const CssBox& box) {
  const double average = box.text_style().metrics.average_width;
  return std::max(average, std::round(average));
}

/// In whole pixels, of which a rounding error is not worth another.
double width_of_columns(const CssBox& box, std::string_view attribute) {
  const int columns = positive_attribute(box.styled.element, attribute).value_or(usual_columns);
  return std::ceil(columns * column_width(box) - 0.05);
}

StyledElement with_padding(const StyledElement& styled, Edges padding) {
  if (styled.style.direction() == style::Direction::rtl) {
    std::swap(padding.left, padding.right);
  }
  return Restyle(styled)
      .set<Property::padding_top>(Length::from_pixels(padding.top))
      .set<Property::padding_right>(Length::from_pixels(padding.right))
      .set<Property::padding_bottom>(Length::from_pixels(padding.bottom))
      .set<Property::padding_left>(Length::from_pixels(padding.left))
      .finish();
}

StyledElement at_top(const StyledElement& styled) {
  return Restyle(styled).set<Property::align_self>({style::Align::start}).finish();
}

Color meter_color(MeterReading::Region region) {
  constexpr std::array colors{color_from_hex(0x107c10), color_from_hex(0xffb900),
                              color_from_hex(0xd83b01)};
  return colors[static_cast<std::size_t>(region)];
}

class ControlBuilder {
 public:
  ControlBuilder(BoxTree& tree, CssBox& box, bool is_native)
      : tree_(tree), box_(box), element_(box.styled.element), is_native_(is_native) {}

  void text_field() {
    if (has_fixed_size()) {
      const double widest = std::round(box_.text_style().metrics.greatest_width);
      box_.natural.width =
          width_of_columns(box_, "size") + std::max(0.0, std::ceil(widest - column_width(box_)));
    }
    const std::string value = text_field_text(element_);
    if (value.empty() && element_.attribute("placeholder")) {
      add_text_block(as_single_line(style_part(box_.styled, PseudoElement::placeholder)),
                     without_newlines(element_.value_of("placeholder")));
    } else {
      add_text_block(as_single_line(anonymous()), value);
    }
  }

  void date_field() {
    const std::string type = input_type(element_);
    const bool is_time = type == "time";
    const double icon_room = is_time ? 30 : 39;
    box_.natural.height = std::max(used_line_height(box_) + 2, is_time ? 20.0 : 0.0);
    add_date_text(date_field_text(type, element_.value_of("value")), 0);
    add_date_text(date_field_text(type, ""), icon_room);
    set_widget(is_time ? Widget::Kind::clock_icon : Widget::Kind::calendar_icon);
  }

  void text_area() {
    constexpr double scroll_bar_width = 15;
    if (has_fixed_size()) {
      box_.natural.width = width_of_columns(box_, "cols") + scroll_bar_width;
      box_.natural.height =
          positive_attribute(element_, "rows").value_or(2) * used_line_height(box_);
    }
    if (element_.text().empty()) {
      add_text_block(at_top(style_part(box_.styled, PseudoElement::placeholder)),
                     element_.value_of("placeholder"));
    } else {
      add_text_block(at_top(anonymous()), element_.text());
    }
    if (box_.style().resize() != style::Resize::none) {
      set_widget(Widget::Kind::resizer);
    }
  }

  void input_button() { add_text_block(anonymous(), button_label(element_)); }

  void file_picker() {
    constexpr double width_in_ems = 19;
    box_.natural.width = std::floor(width_in_ems * box_.style().font_size().pixels());
    CssBox& line = add_part(at_top(as_single_line(anonymous())), BoxKind::block, box_);
    const StyledElement styled = style_part(box_.styled, PseudoElement::file_selector_button);
    const bool is_multiple = element_.attribute("multiple").has_value();
    InlineContentBuilder content;
    if (styled.style.display() != style::Display::none) {
      CssBox& button = tree_.add(style_control(styled, Control::button, line), BoxKind::block,
                                 BoxRole::atomic, &line);
      set_text(button, is_multiple ? "Choose Files" : "Choose File");
      content.add_box(button, nullptr);
    }
    content.add_text("No file chosen", line.style(), line.language, nullptr);
    line.inline_content = content.take();
  }

  void color_well() { set_widget(Widget::Kind::color_swatch).color = color_well_value(element_); }

  void toggle(Widget::Kind kind) {
    constexpr double side = 13;
    box_.natural = {side, side};
    set_widget(kind).is_checked = is_in_state(box_.styled, css::ElementState::checked);
  }

  void slider() {
    constexpr double usual_width = 129;
    box_.natural.width = usual_width;
    if (is_native_) {
      box_.natural.height = Widget::slider_thumb_size;
      set_widget(Widget::Kind::slider).fraction = slider_fraction(element_);
      return;
    }
    CssBox& track =
        add_part(style_part(box_.styled, PseudoElement::slider_track), BoxKind::flex, box_);
    const double fraction = slider_fraction(element_);
    add_spring(track, fraction);
    add_slider_thumb(track);
    add_spring(track, 1 - fraction);
  }

  void progress_bar() {
    const double fraction = progress_fraction(element_);
    if (is_native_) {
      set_widget(Widget::Kind::progress_bar).fraction = fraction;
      return;
    }
    CssBox& bar =
        add_part(style_part(box_.styled, PseudoElement::progress_bar), BoxKind::block, box_);
    Restyle value(style_part(bar.styled, PseudoElement::progress_value));
    value.set<Property::width>(style::BoxSize(Length::from_percent(100 * fraction)));
    add_part(value.finish(), BoxKind::block, bar);
  }

  void meter() {
    if (box_.style().appearance() != style::Appearance::none) {
      const MeterReading reading = meter_reading(element_);
      Widget& widget = set_widget(Widget::Kind::meter);
      widget.fraction = reading.fraction;
      widget.color = meter_color(reading.region);
    }
  }

  // An author's border or background leaves the arrow.
  void drop_down_box() {
    constexpr Edges room_for_arrow{1, 16, 1, 4};
    const DropDownLabels labels = drop_down_labels(element_);
    const bool has_arrow = box_.style().appearance() != style::Appearance::none;
    const StyledElement line = as_single_line(anonymous());
    const StyledElement inner =
        has_arrow
            ? Restyle(with_padding(line, room_for_arrow)).reset(Property::line_height).finish()
            : line;
    if (has_arrow) {
      set_widget(Widget::Kind::drop_down_arrow);
    }
    add_text_block(inner, labels.selected);
    if (has_fixed_size()) {
      add_text_block(inner, labels.all);
    }
  }

 private:
  bool has_fixed_size() const { return box_.style().field_sizing() == style::FieldSizing::fixed; }
  StyledElement anonymous() const { return without_own_values(box_.styled); }

  StyledElement as_single_line(const StyledElement& styled) const {
    Restyle line(styled);
    line.set<Property::white_space_collapse>(style::WhiteSpaceCollapse::preserve)
        .set<Property::text_wrap_mode>(style::TextWrapMode::nowrap)
        .set<Property::overflow_x>(style::Overflow::hidden)
        .set<Property::overflow_y>(style::Overflow::hidden);
    if (!styled.style.has(Property::text_overflow)) {
      line.set<Property::text_overflow>(box_.style().text_overflow());
    }
    // HTML, section 15.5.6: no lower than `normal`.
    if (used_line_height(box_) < normal_line_height(box_)) {
      line.reset(Property::line_height);
    }
    return line.finish();
  }

  CssBox& add_part(const StyledElement& styled, BoxKind kind, CssBox& parent) {
    CssBox& part = tree_.add(styled, kind, BoxRole::independent, &parent);
    part.is_anonymous = true;
    parent.children.push_back(&part);
    return part;
  }

  // Even without text it has a line.
  static void set_text(CssBox& block, std::string_view text) {
    InlineContentBuilder content;
    content.add_text(text, block.style(), block.language, nullptr);
    if (content.is_empty()) {
      content.add_character(U'\u200b', nullptr);
    }
    block.inline_content = content.take();
  }

  void add_text_block(const StyledElement& styled, std::string_view text) {
    set_text(add_part(styled, BoxKind::block, box_), text);
  }

  void add_date_text(std::string_view text, double room_after) {
    CssBox& line = add_part(with_padding(as_single_line(anonymous()), {.right = room_after}),
                            BoxKind::block, box_);
    const StyledElement field = with_padding(without_own_values(line.styled), {0, 1, 0, 1});
    InlineContentBuilder content;
    for (bool is_field = false; !text.empty(); is_field = !is_field) {
      const std::string_view part = text.substr(0, text.find('|'));
      text.remove_prefix(std::min(part.size() + 1, text.size()));
      if (is_field) {
        CssBox& inline_box = tree_.add(field, BoxKind::inline_box, BoxRole::flow, &line);
        inline_box.is_anonymous = true;
        content.open(inline_box);
        content.add_text(part, line.style(), line.language, &inline_box);
        content.close(inline_box);
      } else {
        content.add_text(part, line.style(), line.language, nullptr);
      }
    }
    line.inline_content = content.take();
  }

  void add_spring(CssBox& track, double share) {
    add_part(Restyle(without_own_values(track.styled)).set<Property::flex_grow>(share).finish(),
             BoxKind::block, track);
  }

  void add_slider_thumb(CssBox& track) {
    const StyledElement styled = style_part(track.styled, PseudoElement::slider_thumb);
    if (styled.style.appearance() == style::Appearance::none) {
      add_part(styled, BoxKind::block, track);
      return;
    }
    const style::BoxSize side(Length::from_pixels(Widget::slider_thumb_size));
    Restyle thumb(without_own_values(styled));
    thumb.set<Property::width>(side).set<Property::height>(side);
    thumb.set(Property::margin_top, styled.style.value(Property::margin_top));
    add_part(thumb.finish(), BoxKind::block, track).widget =
        make_widget(Widget::Kind::slider_thumb);
  }

  Widget make_widget(Widget::Kind kind) const {
    const bool is_disabled = is_in_state(box_.styled, css::ElementState::disabled);
    const auto& accent = box_.style().accent_color();
    return {.kind = kind,
            .is_disabled = is_disabled,
            .color = accent && !is_disabled ? box_.style().resolve(*accent)
                                            : theme_of(box_.styled, is_disabled).accent};
  }
  Widget& set_widget(Widget::Kind kind) { return box_.widget.emplace(make_widget(kind)); }

  BoxTree& tree_;
  CssBox& box_;
  const dom::Element& element_;
  bool is_native_;
};

}  // namespace

void fill_control(BoxTree& tree, CssBox& box, Control control, bool is_native) {
  ControlBuilder builder(tree, box, is_native);
  switch (control) {
    case Control::text_field:
      return builder.text_field();
    case Control::date_field:
      return builder.date_field();
    case Control::text_area:
      return builder.text_area();
    case Control::input_button:
      return builder.input_button();
    case Control::file_picker:
      return builder.file_picker();
    case Control::color_well:
      return builder.color_well();
    case Control::check_box:
      return builder.toggle(Widget::Kind::check_box);
    case Control::radio_button:
      return builder.toggle(Widget::Kind::radio_button);
    case Control::slider:
      return builder.slider();
    case Control::progress_bar:
      return builder.progress_bar();
    case Control::meter:
      return builder.meter();
    case Control::drop_down_box:
      return builder.drop_down_box();
    case Control::button:
    case Control::list_box:
      break;
  }
}

}  // namespace panto::layout
