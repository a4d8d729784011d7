#include "text/matching.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "text/face.hpp"

namespace panto::text {
namespace {

/// More than any distance between two weights or stretches: it puts a face in a later round.
constexpr float next_round = 10'000;
constexpr float medium_weight = 500;
constexpr float lightest_bold = 600;

float nearest_in(Range<float> range, float wanted) {
  return std::max(range.first, std::min(wanted, range.last));
}

float stretch_mismatch(Range<float> range, float wanted) {
  const float offered = nearest_in(range, wanted);
  const bool is_preferred_side = wanted <= normal_stretch ? offered <= wanted : offered >= wanted;
  return std::abs(offered - wanted) + (is_preferred_side ? 0 : next_round);
}

float slant_mismatch(Slant offered, Slant wanted) {
  if (offered == wanted) {
    return 0;
  }
  // Oblique lies between the other two, and itself prefers italic.
  const Slant second_choice = wanted == Slant::oblique ? Slant::italic : Slant::oblique;
  return offered == second_choice ? 1 : 2;
}

float weight_mismatch(Range<float> range, float wanted) {
  const float offered = nearest_in(range, wanted);
  const float distance = std::abs(offered - wanted);
  if (wanted < normal_weight) {
    return distance + (offered <= wanted ? 0 : next_round);
  }
  if (wanted > medium_weight) {
    return distance + (offered >= wanted ? 0 : next_round);
  }
  if (offered < wanted) {
    return distance + next_round;
  }
  return distance + (offered <= medium_weight ? 0 : 2 * next_round);
}

}  // namespace

Mismatch mismatch(const FaceStyle& style, const FontRequest& request) {
  return {stretch_mismatch(style.stretch, request.stretch),
          slant_mismatch(style.slant, request.slant),
          weight_mismatch(style.weight, request.weight)};
}

FontInstance instance_for(const Face& face, const FaceStyle& style, const FontRequest& request) {
  FontInstance instance;
  const auto vary = [&](FontTag tag, float value) {
    const std::optional<Range<float>> axis = face.axis(tag);
    if (axis) {
      instance.variations.push_back({tag, nearest_in(*axis, value)});
    }
    return axis.has_value();
  };
  const float weight = nearest_in(style.weight, request.weight);
  vary(weight_axis, weight);
  vary(width_axis, nearest_in(style.stretch, request.stretch));
  instance.synthetic_bold =
      request.may_synthesize_bold && request.weight >= lightest_bold && weight < lightest_bold;

  if (request.slant != Slant::normal) {
    // The axis counts anticlockwise.
    const bool varied = (request.slant == Slant::italic && vary(make_tag("ital"), 1)) ||
                        vary(make_tag("slnt"), -request.oblique_angle);
    instance.synthetic_slant = request.may_synthesize_slant && !varied &&
                               style.slant == Slant::normal &&
                               request.oblique_angle >= default_oblique_angle;
  }
  for (const Variation& variation : request.variations) {
    vary(variation.axis, variation.value);
  }
  return instance;
}

}  // namespace panto::text
