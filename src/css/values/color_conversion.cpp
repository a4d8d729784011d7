#include "css/values/color_conversion.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "geometry/point.hpp"

namespace panto::css {
namespace {

/// By rows.
using ConversionMatrix = std::array<ColorVector, 3>;

constexpr ColorVector times(const ConversionMatrix& matrix, const ColorVector& vector) {
  ColorVector result{};
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t column = 0; column < 3; ++column) {
      result[row] += matrix[row][column] * vector[column];
    }
  }
  return result;
}

constexpr ConversionMatrix inverted(const ConversionMatrix& m) {
  ConversionMatrix adjugate{};
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) {
      adjugate[j][i] = m[(i + 1) % 3][(j + 1) % 3] * m[(i + 2) % 3][(j + 2) % 3] -
                       m[(i + 1) % 3][(j + 2) % 3] * m[(i + 2) % 3][(j + 1) % 3];
    }
  }
  const double volume = times(m, {adjugate[0][0], adjugate[1][0], adjugate[2][0]})[0];
  for (ColorVector& row : adjugate) {
    row = {row[0] / volume, row[1] / volume, row[2] / volume};
  }
  return adjugate;
}

constexpr ColorVector xyz_of(Point chromaticity) {
  return {chromaticity.x / chromaticity.y, 1,
          (1 - chromaticity.x - chromaticity.y) / chromaticity.y};
}

constexpr ColorVector d65_white = xyz_of({0.3127, 0.3290});
constexpr ColorVector d50_white = xyz_of({0.3457, 0.3585});

/// From linear light to XYZ, for the space with these primaries and this white.
constexpr ConversionMatrix matrix_of_primaries(Point red, Point green, Point blue,
                                               const ColorVector& white) {
  ConversionMatrix matrix{};
  for (std::size_t row = 0; row < 3; ++row) {
    matrix[row] = {xyz_of(red)[row], xyz_of(green)[row], xyz_of(blue)[row]};
  }
  const ColorVector strength = times(inverted(matrix), white);
  for (ColorVector& row : matrix) {
    row = {row[0] * strength[0], row[1] * strength[1], row[2] * strength[2]};
  }
  return matrix;
}

constexpr ConversionMatrix xyz_from_srgb =
    matrix_of_primaries({0.64, 0.33}, {0.30, 0.60}, {0.15, 0.06}, d65_white);
constexpr ConversionMatrix xyz_from_p3 =
    matrix_of_primaries({0.68, 0.32}, {0.265, 0.69}, {0.15, 0.06}, d65_white);
constexpr ConversionMatrix xyz_from_a98 =
    matrix_of_primaries({0.64, 0.33}, {0.21, 0.71}, {0.15, 0.06}, d65_white);
constexpr ConversionMatrix xyz_from_rec2020 =
    matrix_of_primaries({0.708, 0.292}, {0.170, 0.797}, {0.131, 0.046}, d65_white);
constexpr ConversionMatrix d50_from_prophoto = matrix_of_primaries(
    {0.734699, 0.265301}, {0.159597, 0.840403}, {0.036598, 0.000105}, d50_white);
constexpr ConversionMatrix bradford_cones{
    {{0.8951, 0.2664, -0.1614}, {-0.7502, 1.7135, 0.0367}, {0.0389, -0.0685, 1.0296}}};
constexpr ConversionMatrix lms_from_xyz{
    {{0.8190224379967030, 0.3619062600528904, -0.1288737815209879},
     {0.0329836539323885, 0.9292868615863434, 0.0361446663506424},
     {0.0481771893596242, 0.2642395317527308, 0.6335478284694309}}};
constexpr ConversionMatrix oklab_from_lms{
    {{0.2104542683093140, 0.7936177747023054, -0.0040720430116193},
     {1.9779985324311684, -2.4285922420485799, 0.4505937096174110},
     {0.0259040424655478, 0.7827717124575296, -0.8086757549230774}}};

ColorVector adapt_white(const ColorVector& xyz, const ColorVector& from, const ColorVector& to) {
  ColorVector cones = times(bradford_cones, xyz);
  for (std::size_t i = 0; i < 3; ++i) {
    cones[i] *= times(bradford_cones, to)[i] / times(bradford_cones, from)[i];
  }
  return times(inverted(bradford_cones), cones);
}

template <class Map>
ColorVector each_channel(const ColorVector& channels, Map map) {
  return {map(channels[0]), map(channels[1]), map(channels[2])};
}

/// A power curve with a straight start, mirrored for negative values.
struct Transfer {
  double gamma = 1;
  double offset = 0;
  double slope = 1;
  /// The encoded value up to which it is straight.
  double knee = 0;

  ColorVector decode(const ColorVector& encoded) const {
    return each_channel(encoded, [this](double value) {
      const double size = std::abs(value);
      return std::copysign(
          size <= knee ? size / slope : std::pow((size + offset) / (1 + offset), gamma), value);
    });
  }
  ColorVector encode(const ColorVector& linear) const {
    return each_channel(linear, [this](double value) {
      const double size = std::abs(value);
      return std::copysign(
          size * slope <= knee ? size * slope : (1 + offset) * std::pow(size, 1 / gamma) - offset,
          value);
    });
  }
};

constexpr Transfer srgb_transfer{2.4, 0.055, 12.92, 0.04045};
constexpr Transfer a98_transfer{563.0 / 256};
constexpr Transfer prophoto_transfer{1.8, 0, 16, 16.0 / 512};
constexpr Transfer rec2020_transfer{1 / 0.45, 0.09929682680944, 4.5, 0.018053968510807 * 4.5};

constexpr double lab_epsilon = 216.0 / 24389;
constexpr double lab_kappa = 24389.0 / 27;

ColorVector lab_to_d50(const ColorVector& lab) {
  const double y = (lab[0] + 16) / 116;
  const ColorVector relative =
      each_channel({y + lab[1] / 500, y, y - lab[2] / 200}, [](double root) {
        return root * root * root > lab_epsilon ? root * root * root
                                                : (116 * root - 16) / lab_kappa;
      });
  return {relative[0] * d50_white[0], relative[1], relative[2] * d50_white[2]};
}

ColorVector d50_to_lab(const ColorVector& xyz) {
  const ColorVector roots =
      each_channel({xyz[0] / d50_white[0], xyz[1], xyz[2] / d50_white[2]}, [](double value) {
        return value > lab_epsilon ? std::cbrt(value) : (lab_kappa * value + 16) / 116;
      });
  return {116 * roots[1] - 16, 500 * (roots[0] - roots[1]), 200 * (roots[1] - roots[2])};
}

ColorVector oklab_to_xyz(const ColorVector& oklab) {
  const ColorVector roots = times(inverted(oklab_from_lms), oklab);
  return times(inverted(lms_from_xyz),
               each_channel(roots, [](double root) { return root * root * root; }));
}

ColorVector xyz_to_oklab(const ColorVector& xyz) {
  return times(oklab_from_lms,
               each_channel(times(lms_from_xyz, xyz), [](double cone) { return std::cbrt(cone); }));
}

ColorVector from_polar(const ColorVector& lch) {
  return {lch[0], lch[1] * std::cos(to_radians(lch[2])), lch[1] * std::sin(to_radians(lch[2]))};
}

ColorVector to_polar(const ColorVector& lab) {
  return {lab[0], std::hypot(lab[1], lab[2]), normalize_hue(direction_of({lab[1], lab[2]}))};
}

ColorVector hsl_to_srgb(const ColorVector& hsl) {
  const double lightness = hsl[2] / 100;
  const double reach = hsl[1] / 100 * std::min(lightness, 1 - lightness);
  return each_channel({0, 8, 4}, [&](double phase) {
    const double hour = std::fmod(phase + normalize_hue(hsl[0]) / 30, 12);
    return lightness - reach * std::max(-1.0, std::min({hour - 3, 9 - hour, 1.0}));
  });
}

double hue_of(const ColorVector& rgb) {
  const auto [least, most] = std::minmax({rgb[0], rgb[1], rgb[2]});
  if (least == most) {
    return 0;
  }
  const auto top = static_cast<std::size_t>(std::max_element(rgb.begin(), rgb.end()) - rgb.begin());
  const double lean = (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / (most - least);
  return normalize_hue(60 * lean + 120 * static_cast<double>(top));
}

ColorVector srgb_to_hsl(const ColorVector& rgb) {
  const auto [least, most] = std::minmax({rgb[0], rgb[1], rgb[2]});
  const double lightness = (least + most) / 2;
  const double room = std::min(lightness, 1 - lightness);
  const double saturation = room == 0 ? 0 : (most - lightness) / room;
  // Far out of gamut the saturation comes out negative, which is the opposite hue.
  return {normalize_hue(hue_of(rgb) + (saturation < 0 ? 180 : 0)), std::abs(saturation) * 100,
          lightness * 100};
}

ColorVector hwb_to_srgb(const ColorVector& hwb) {
  const double white = hwb[1] / 100;
  const double black = hwb[2] / 100;
  return each_channel(hsl_to_srgb({hwb[0], 100, 50}), [&](double pure) {
    return white + black >= 1 ? white / (white + black) : pure * (1 - white - black) + white;
  });
}

ColorVector srgb_to_hwb(const ColorVector& rgb) {
  const auto [least, most] = std::minmax({rgb[0], rgb[1], rgb[2]});
  return {hue_of(rgb), least * 100, (1 - most) * 100};
}

/// The spaces form a tree around XYZ with the white D65, each defined by its parent.
struct SpaceLink {
  ColorSpace parent;
  ColorVector (*to_parent)(const ColorVector&);
  ColorVector (*from_parent)(const ColorVector&);
};

template <const Transfer& transfer>
constexpr SpaceLink encoded_from(ColorSpace parent) {
  return {parent, [](const ColorVector& c) { return transfer.decode(c); },
          [](const ColorVector& c) { return transfer.encode(c); }};
}

constexpr Transfer no_transfer;

template <const ConversionMatrix& matrix, const Transfer& transfer = no_transfer>
constexpr SpaceLink rgb_within(ColorSpace parent) {
  return {parent, [](const ColorVector& c) { return times(matrix, transfer.decode(c)); },
          [](const ColorVector& c) { return transfer.encode(times(inverted(matrix), c)); }};
}

SpaceLink link_of(ColorSpace space) {
  switch (space) {
    case ColorSpace::srgb:
      return encoded_from<srgb_transfer>(ColorSpace::srgb_linear);
    case ColorSpace::srgb_linear:
      return rgb_within<xyz_from_srgb>(ColorSpace::xyz_d65);
    case ColorSpace::display_p3:
      return encoded_from<srgb_transfer>(ColorSpace::display_p3_linear);
    case ColorSpace::display_p3_linear:
      return rgb_within<xyz_from_p3>(ColorSpace::xyz_d65);
    case ColorSpace::a98_rgb:
      return rgb_within<xyz_from_a98, a98_transfer>(ColorSpace::xyz_d65);
    case ColorSpace::prophoto_rgb:
      return rgb_within<d50_from_prophoto, prophoto_transfer>(ColorSpace::xyz_d50);
    case ColorSpace::rec2020:
      return rgb_within<xyz_from_rec2020, rec2020_transfer>(ColorSpace::xyz_d65);
    case ColorSpace::lab:
      return {ColorSpace::xyz_d50, lab_to_d50, d50_to_lab};
    case ColorSpace::oklab:
      return {ColorSpace::xyz_d65, oklab_to_xyz, xyz_to_oklab};
    case ColorSpace::hsl:
      return {ColorSpace::srgb, hsl_to_srgb, srgb_to_hsl};
    case ColorSpace::hwb:
      return {ColorSpace::srgb, hwb_to_srgb, srgb_to_hwb};
    case ColorSpace::lch:
      return {ColorSpace::lab, from_polar, to_polar};
    case ColorSpace::oklch:
      return {ColorSpace::oklab, from_polar, to_polar};
    default:
      return {ColorSpace::xyz_d65,
              [](const ColorVector& c) { return adapt_white(c, d50_white, d65_white); },
              [](const ColorVector& c) { return adapt_white(c, d65_white, d50_white); }};
  }
}

int depth_of(ColorSpace space) {
  return space == ColorSpace::xyz_d65 ? 0 : 1 + depth_of(link_of(space).parent);
}

}  // namespace

double normalize_hue(double degrees) {
  const double within_turn = std::fmod(degrees, 360);
  return within_turn < 0 ? within_turn + 360 : within_turn;
}

ColorVector convert_channels(const ColorVector& channels, ColorSpace from, ColorSpace to) {
  if (from == to) {
    return channels;
  }
  if (depth_of(from) >= depth_of(to)) {
    const SpaceLink link = link_of(from);
    return convert_channels(link.to_parent(channels), link.parent, to);
  }
  const SpaceLink link = link_of(to);
  return link.from_parent(convert_channels(channels, from, link.parent));
}

}  // namespace panto::css
