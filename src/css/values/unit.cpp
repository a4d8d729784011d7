#include "css/values/unit.hpp"

#include <array>
#include <numbers>

#include "base/strings.hpp"

namespace panto::css {
namespace {

constexpr double centimetres_per_inch = 2.54;

constexpr Unit length_unit(std::string_view name, LengthBasis measure, double size = 1) {
  return {name, Dimension::length, size, measure};
}

// The commonest first. A picture's viewport has one size, so the small, large and dynamic
// units are all the plain viewport units.
constexpr auto all_units = std::to_array<Unit>({
    {"px", Dimension::length},
    length_unit("em", LengthBasis::em),
    {"deg", Dimension::angle},
    {"s", Dimension::time},
    {"ms", Dimension::time, 0.001},
    length_unit("pt", LengthBasis::inch, 1.0 / 72),
    length_unit("pc", LengthBasis::inch, 1.0 / 6),
    length_unit("in", LengthBasis::inch),
    length_unit("cm", LengthBasis::inch, 1 / centimetres_per_inch),
    length_unit("mm", LengthBasis::inch, 0.1 / centimetres_per_inch),
    length_unit("q", LengthBasis::inch, 0.025 / centimetres_per_inch),
    length_unit("ex", LengthBasis::ex),
    length_unit("ch", LengthBasis::ch),
    length_unit("cap", LengthBasis::cap),
    length_unit("ic", LengthBasis::ic),
    length_unit("lh", LengthBasis::lh),
    length_unit("rem", LengthBasis::root_em),
    length_unit("rex", LengthBasis::root_ex),
    length_unit("rch", LengthBasis::root_ch),
    length_unit("rcap", LengthBasis::root_cap),
    length_unit("ric", LengthBasis::root_ic),
    length_unit("rlh", LengthBasis::root_lh),
    length_unit("vw", LengthBasis::viewport_width, 0.01),
    length_unit("vi", LengthBasis::viewport_inline, 0.01),
    length_unit("vh", LengthBasis::viewport_height, 0.01),
    length_unit("vb", LengthBasis::viewport_block, 0.01),
    length_unit("vmin", LengthBasis::viewport_min, 0.01),
    length_unit("vmax", LengthBasis::viewport_max, 0.01),
    length_unit("cqw", LengthBasis::container_width, 0.01),
    length_unit("cqh", LengthBasis::container_height, 0.01),
    length_unit("cqi", LengthBasis::container_inline, 0.01),
    length_unit("cqb", LengthBasis::container_block, 0.01),
    length_unit("cqmin", LengthBasis::container_min, 0.01),
    length_unit("cqmax", LengthBasis::container_max, 0.01),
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
  for (const std::string_view prefix : {"sv", "lv", "dv"}) {
    if (starts_with_ignoring_case(name, prefix)) {
      return find_listed_unit(concat("v", name.substr(prefix.size())));
    }
  }
  return nullptr;
}

double ValueResolver::pixels_per(LengthBasis measure) const {
  switch (measure) {
    case LengthBasis::inch:
      return standard_dots_per_inch;
    case LengthBasis::ex:
    case LengthBasis::ch:
    case LengthBasis::root_ex:
    case LengthBasis::root_ch:
      return medium_font_size / 2;
    default:
      return measure < LengthBasis::viewport_width ? medium_font_size : 0;
  }
}

}  // namespace panto::css
