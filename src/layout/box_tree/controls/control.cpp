#include "layout/box_tree/controls/control.hpp"

#include <array>
#include <string_view>

#include "base/strings.hpp"
#include "css/word_list.hpp"
#include "layout/box_tree/html_attributes.hpp"
#include "style/html_states.hpp"

namespace panto::layout {
namespace {

struct InputTypeRow {
  std::string_view types;
  std::optional<Control> control;
};

constexpr auto input_type_rows = std::to_array<InputTypeRow>({
    {"date datetime-local month time week", Control::date_field},
    {"button reset submit", Control::input_button},
    {"file", Control::file_picker},
    {"color", Control::color_well},
    {"checkbox", Control::check_box},
    {"radio", Control::radio_button},
    {"range", Control::slider},
    {"image", std::nullopt},
});

std::optional<Control> control_of_input(const dom::Element& input) {
  const std::string type = input_type(input);
  for (const InputTypeRow& row : input_type_rows) {
    if (css::contains_word(row.types, type)) {
      return row.control;
    }
  }
  return Control::text_field;
}

}  // namespace

std::optional<Control> control_of(const dom::Element& element) {
  switch (element.tag()) {
    case dom::Tag::html_input:
      return control_of_input(element);
    case dom::Tag::html_button:
      return Control::button;
    case dom::Tag::html_textarea:
      return Control::text_area;
    case dom::Tag::html_select:
      return element.attribute("multiple") || display_size(element) > 1 ? Control::list_box
                                                                        : Control::drop_down_box;
    case dom::Tag::html_progress:
      return Control::progress_bar;
    case dom::Tag::html_meter:
      return Control::meter;
    default:
      return std::nullopt;
  }
}

std::string input_type(const dom::Element& input) {
  return to_lower(input.value_of("type"));
}

int display_size(const dom::Element& select) {
  constexpr int rows_of_multiple = 4;
  return positive_attribute(select, "size")
      .value_or(select.attribute("multiple") ? rows_of_multiple : 1);
}

bool is_in_state(const SampledElement& control, css::ElementState state) {
  css::WorkMeter work(control.task());
  return style::has_html_state(control.element, state, work);
}

}  // namespace panto::layout
