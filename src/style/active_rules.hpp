#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "css/media.hpp"
#include "css/rules.hpp"
#include "style/environment.hpp"
#include "style/properties/compute_context.hpp"

namespace panto::style {

/// What an environment decides about a set of rules.
struct ActiveRules {
  using Registrations = std::unordered_map<std::string_view, const css::PropertyRule*>;

  ActiveRules(const css::Rules& rules, const Environment& environment);

  /// Of its `@media` conditions.
  bool holds(const css::RuleContext& context) const { return conditions[context.condition]; }

  /// By `css::ConditionId`.
  std::vector<bool> conditions;
  /// By `css::LayerId`; see `css::Layers::rank`.
  std::vector<std::uint32_t> layer_ranks;
  std::vector<const css::FontFaceRule*> font_faces;
  // Each in cascade order.
  std::vector<const css::FontFeatureValuesRule*> font_feature_values;
  std::vector<const css::FontPaletteValuesRule*> font_palette_values;
  /// The winning rule of each name, as an index into `css::Rules::keyframes`.
  std::unordered_map<std::string_view, std::size_t> keyframes;
  std::unordered_map<std::string_view, const css::CounterStyleRule*> counter_styles;
  Registrations registered_properties;
  std::unordered_map<std::string_view, const css::FunctionRule*> functions;
};

/// Without a root style or a way to measure fonts.
ComputeContext make_compute_context(const Environment& environment);
/// `value_resolver` must outlive it.
css::Medium make_medium(const Environment& environment, const css::ValueResolver& value_resolver);

}  // namespace panto::style
