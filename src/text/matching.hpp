// Choosing among the faces of a family (CSS Fonts Level 4, section 5.2).
#pragma once

#include <array>

#include "text/font.hpp"
#include "text/web_font.hpp"

namespace panto::text {

inline constexpr FontTag weight_axis = make_tag("wght");
inline constexpr FontTag width_axis = make_tag("wdth");

struct FaceStyle {
  Range<float> weight{normal_weight, normal_weight};
  Range<float> stretch{normal_stretch, normal_stretch};
  Slant slant = Slant::normal;

  bool operator==(const FaceStyle&) const = default;
};

/// By stretch, then slant, then weight. The face with the least is the one to take.
using Mismatch = std::array<float, 3>;

Mismatch mismatch(const FaceStyle& style, const FontRequest& request);

/// The axis values and the synthesis that bring `face`, known as `style`, closest to the request.
FontInstance instance_for(const Face& face, const FaceStyle& style, const FontRequest& request);

}  // namespace panto::text
