#include "css/values/unit.hpp"

#include <array>
#include <numbers>

#include "base/strings.hpp"

namespace panto::css {
namespace {

constexpr double centimetres_per_inch = 2.54;

constexpr Unit length_unit(std::string_view name, Measure measure, double size = 1) {
  return {name, Dimension::length, size, measure};
}

// The commonest first. A picture's viewport has one size, and its lines run across it, so the
// small, large, dynamic and container units are all the plain viewport units.
constexpr auto all_units = std::to_array<Unit>({
    {"px", Dimension::length},
    length_unit("em", Measure::em),
    {"deg", Dimension::angle},
    {"s", Dimension::time},
    {"ms", Dimension::time, 0.001},
    length_unit("pt", Measure::inch, 1.0 / 72),
    length_unit("pc", Measure::inch, 1.0 / 6),
    length_unit("in", Measure::inch),
    length_unit("cm", Measure::inch, 1 / centimetres_per_inch),
    length_unit("mm", Measure::inch, 0.1 / centimetres_per_inch),
    length_unit("q", Measure::inch, 0.025 / centimetres_per_inch),
    length_unit("ex", Measure::ex),
    length_unit("ch", Measure::ch),
    length_unit("cap", Measure::cap),
    length_unit("ic", Measure::ic),
    length_unit("lh", Measure::lh),
    length_unit("rem", Measure::root_em),
    length_unit("rex", Measure::root_ex),
    length_unit("rch", Measure::root_ch),
    length_unit("rcap", Measure::root_cap),
    length_unit("ric", Measure::root_ic),
    length_unit("rlh", Measure::root_lh),
    length_unit("vw", Measure::viewport_width, 0.01),
    length_unit("vi", Measure::viewport_width, 0.01),
    length_unit("vh", Measure::viewport_height, 0.01),
    length_unit("vb", Measure::viewport_height, 0.01),
    length_unit("vmin", Measure::viewport_min, 0.01),
    length_unit("vmax", Measure::viewport_max, 0.01),
    {"grad", Dimension::angle, 0.9},
    {"rad", Dimension::angle, 180 / std::numbers::pi},
    {"turn", Dimension::angle, 360},
    {"hz", Dimension::frequency},
    {"khz", Dimension::frequency, 1000},
    {"dppx", Dimension::resolution},
    {"x", Dimension::resolution},
    {"dpi", Dimension::resolution, 1 / standard_dots_per_inch},
    {"dpcm", Dimension::resolution, centimetres_per_inch / standard_dots_per_inch},
});

const Unit* find_listed_unit(std::string_view name) {
  for (const Unit& unit : all_units) {
    if (equals_ignoring_case(unit.name, name)) {
      return &unit;
    }
  }
  return nullptr;
}

}  // namespace

const Unit* find_unit(std::string_view name) {
  if (const Unit* unit = find_listed_unit(name)) {
    return unit;
  }
  for (const std::string_view prefix : {"sv", "lv", "dv", "cq"}) {
    if (starts_with_ignoring_case(name, prefix)) {
      return find_listed_unit(concat("v", name.substr(prefix.size())));
    }
  }
  return nullptr;
}

double Surroundings::pixels_per(Measure measure) const {
  switch (measure) {
    case Measure::inch:
      return standard_dots_per_inch;
    case Measure::ex:
    case Measure::ch:
    case Measure::root_ex:
    case Measure::root_ch:
      return medium_font_size / 2;
    default:
      return measure < Measure::viewport_width ? medium_font_size : 0;
  }
}

}  // namespace panto::css
