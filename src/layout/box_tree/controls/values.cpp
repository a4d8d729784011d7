#include "layout/box_tree/controls/values.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/nesting.hpp"
#include "base/number.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "css/values/color.hpp"
#include "layout/box_tree/controls/control.hpp"
#include "layout/box_tree/html_attributes.hpp"

namespace panto::layout {
namespace {

double fraction_between(double least, double greatest, double value) {
  const double fraction = (value - least) / (greatest - least);
  return std::isfinite(fraction) ? std::clamp(fraction, 0.0, 1.0) : 0;
}

void append_descendant_text(std::string& text, const dom::Element& element) {
  require_stack_room(element.position());
  text += element.text();
  for (const dom::Element& child : element.children()) {
    if (child.tag() != dom::Tag::html_script) {
      append_descendant_text(text, child);
    }
    text += child.tail();
  }
}

// Section 4.10.10.
std::string option_label(const dom::Element& option) {
  std::string text(option.value_of("label"));
  if (text.empty()) {
    append_descendant_text(text, option);
  }
  std::string label;
  for (const std::string_view word : split_words(text)) {
    label.append(label.empty() ? "" : " ").append(word);
  }
  return label;
}

template <class Visitor>
void for_each_option(const dom::Element& select, const Visitor& visit) {
  for (const dom::Element& child : select.children()) {
    if (child.tag() == dom::Tag::html_option) {
      visit(child);
    } else if (child.tag() == dom::Tag::html_optgroup) {
      for (const dom::Element& grouped : child.children()) {
        if (grouped.tag() == dom::Tag::html_option) {
          visit(grouped);
        }
      }
    }
  }
}

}  // namespace

std::string without_newlines(std::string_view text) {
  std::string line(text);
  std::erase_if(line, [](char c) { return c == '\n' || c == '\r'; });
  return line;
}

std::string text_field_text(const dom::Element& input) {
  const std::string type = input_type(input);
  std::string value = without_newlines(input.value_of("value"));
  if (type == "password") {
    return encode_utf8(std::u32string(decode_utf8(value).size(), U'•'));
  }
  if (type == "number" && !parse_number(value)) {
    return {};
  }
  return type == "email" || type == "url" ? std::string(trim(value)) : value;
}

std::string button_label(const dom::Element& input) {
  if (const std::optional<dom::Attribute> value = input.attribute("value")) {
    return std::string(value->value);
  }
  const std::string type = input_type(input);
  return type == "submit" ? "Submit" : (type == "reset" ? "Reset" : "");
}

Color color_well_value(const dom::Element& input) {
  const Color black{.alpha = 1};
  const std::optional<css::Color> value = css::parse_plain_color(input.value_of("value"));
  Color color = value ? value->resolve(black) : black;
  color.alpha = 1;
  return color;
}

// Section 4.10.5.1.13.
double slider_fraction(const dom::Element& input) {
  const std::optional<double> minimum = float_attribute(input, "min");
  const std::optional<double> given = float_attribute(input, "value");
  const double least = minimum.value_or(0);
  const double greatest = std::max(least, float_attribute(input, "max").value_or(100));
  double value = std::clamp(given.value_or(least / 2 + greatest / 2), least, greatest);
  if (!equals_ignoring_case(input.value_of("step"), "any")) {
    const double stated_step = float_attribute(input, "step").value_or(0);
    const double step = stated_step > 0 ? stated_step : 1;
    const double base = minimum.value_or(given.value_or(0));
    value = base + std::floor((value - base) / step + 0.5) * step;
    value += value > greatest ? -step : (value < least ? step : 0);
  }
  return fraction_between(least, greatest, value);
}

// Section 4.10.13.
double progress_fraction(const dom::Element& progress) {
  const double greatest = float_attribute(progress, "max").value_or(0);
  return fraction_between(0, greatest > 0 ? greatest : 1,
                          float_attribute(progress, "value").value_or(0));
}

// Section 4.10.14.
MeterReading meter_reading(const dom::Element& meter) {
  using enum MeterReading::Region;
  const double least = float_attribute(meter, "min").value_or(0);
  const double greatest = std::max(least, float_attribute(meter, "max").value_or(1));
  const auto point = [&](std::string_view name, double usual, double floor) {
    return std::clamp(float_attribute(meter, name).value_or(usual), floor, greatest);
  };
  const double value = point("value", 0, least);
  const double low = point("low", least, least);
  const double high = point("high", greatest, low);
  const double best = point("optimum", least / 2 + greatest / 2, least);
  MeterReading reading{fraction_between(least, greatest, value)};
  if (best < low) {
    reading.region = value <= low ? optimum : (value <= high ? suboptimal : even_less_good);
  } else if (best > high) {
    reading.region = value >= high ? optimum : (value >= low ? suboptimal : even_less_good);
  } else {
    reading.region = value >= low && value <= high ? optimum : suboptimal;
  }
  return reading;
}

// Section 4.10.7: the last that is selected, or else the first that is enabled.
DropDownLabels drop_down_labels(const dom::Element& select) {
  std::optional<std::string> selected;
  std::string all;
  for_each_option(select, [&](const dom::Element& option) {
    const std::string label = option_label(option);
    const bool is_grouped = option.parent() != &select;
    const bool is_disabled =
        option.attribute("disabled") || (is_grouped && option.parent()->attribute("disabled"));
    if (option.attribute("selected") || (!selected && !is_disabled)) {
      selected = label;
    }
    all += concat(is_grouped ? "    " : "", label, "\n");
  });
  return {selected.value_or(""), std::move(all)};
}

}  // namespace panto::layout
