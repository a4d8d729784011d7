// What controls show before anyone has touched them (HTML, section 4.10).
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "dom/element.hpp"
#include "panto/color.hpp"

namespace panto::layout {

/// Sanitised as its type says, and for a password masked.
std::string text_field_text(const dom::Element& input);
std::string without_newlines(std::string_view text);
std::string button_label(const dom::Element& input);
Color color_well_value(const dom::Element& input);

// Each from 0 to 1.
double slider_fraction(const dom::Element& input);
double progress_fraction(const dom::Element& progress);

struct MeterReading {
  enum class Region : std::uint8_t { optimum, suboptimal, even_less_good };

  double fraction = 0;
  Region region = Region::optimum;
};

MeterReading meter_reading(const dom::Element& meter);

struct DropDownLabels {
  std::string selected;
  /// One to a line, indented as in the list.
  std::string all;
};

DropDownLabels drop_down_labels(const dom::Element& select);

}  // namespace panto::layout
