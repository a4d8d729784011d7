#include "layout/fonts/family_settings.hpp"

#include <algorithm>
#include <string>

#include "base/strings.hpp"
#include "css/work_meter.hpp"

namespace panto::layout {
namespace {

using FeatureValue = css::FontFeatureValuesRule::NamedValue;

// CSS Fonts Level 4, section 6.8.
void append_alternate(const FeatureValue& value, std::vector<text::Feature>& features) {
  const auto add = [&](std::string_view tag, std::uint32_t setting) {
    features.push_back({text::make_tag(tag), setting});
  };
  const auto add_numbered = [&](std::string_view stem, std::uint32_t number,
                                std::uint32_t setting) {
    if (number >= 1 && number <= 99) {
      add(concat(stem, number < 10 ? "0" : "", std::to_string(number)), setting);
    }
  };
  const std::uint32_t first = value.indices.front();
  switch (value.kind) {
    case css::AlternateKind::stylistic:
      return add("salt", first);
    case css::AlternateKind::styleset:
      for (const std::uint32_t set : value.indices) {
        add_numbered("ss", set, 1);
      }
      return;
    case css::AlternateKind::character_variant:
      return add_numbered("cv", first, value.indices.size() > 1 ? value.indices.back() : 1);
    case css::AlternateKind::swash:
      add("swsh", first);
      return add("cswh", first);
    case css::AlternateKind::ornaments:
      return add("ornm", first);
    case css::AlternateKind::annotation:
      return add("nalt", first);
  }
}

class FamilyRules {
 public:
  FamilyRules(const style::ActiveRules& rules, css::WorkMeter& work) : rules_(rules), work_(work) {}

  /// The last that is given; may be null.
  const FeatureValue* find_value(std::string_view family,
                                 const style::FontAlternates::Named& named) const {
    const FeatureValue* found = nullptr;
    for (const css::FontFeatureValuesRule* rule : rules_.font_feature_values) {
      if (!lists(rule->families, family)) {
        continue;
      }
      work_.add(rule->values.size());
      for (const FeatureValue& value : rule->values) {
        found = value.kind == named.kind && value.name == named.name ? &value : found;
      }
    }
    work_.add(found != nullptr ? found->indices.size() * steps_to_keep_setting : 0);
    return found;
  }

  const css::FontPaletteValuesRule* find_palette(std::string_view family,
                                                 std::string_view name) const {
    const css::FontPaletteValuesRule* found = nullptr;
    for (const css::FontPaletteValuesRule* rule : rules_.font_palette_values) {
      found = lists(rule->families, family) && rule->name == name ? rule : found;
    }
    work_.add(found != nullptr ? found->overrides.size() * steps_to_keep_setting : 0);
    return found;
  }

 private:
  static constexpr std::uint64_t steps_to_keep_setting = 16;

  bool lists(const std::vector<std::string>& families, std::string_view family) const {
    work_.add(families.size());
    return std::ranges::any_of(
        families, [&](const std::string& name) { return equals_ignoring_case(name, family); });
  }

  const style::ActiveRules& rules_;
  css::WorkMeter& work_;
};

void set_palette(const css::FontPaletteValuesRule& rule, text::FamilySettings& settings) {
  settings.palette = palette_of(rule.base.keyword);
  settings.palette_index = static_cast<unsigned>(rule.base.value_or(0));
  for (const auto& [index, color] : rule.overrides) {
    settings.colors.push_back({index, color});
  }
}

}  // namespace

std::vector<text::FamilySettings> family_settings_of(const style::ComputedStyle& style,
                                                     const style::ActiveRules& rules, Task& task) {
  const auto& alternates = style.font_variant_alternates().named;
  const std::string& palette = style.font_palette().name;
  std::vector<text::FamilySettings> all;
  if (alternates.empty() && palette.empty()) {
    return all;
  }
  css::WorkMeter work(task);
  const FamilyRules finder(rules, work);
  for (const style::FontFamily& family : style.font_family()) {
    text::FamilySettings& settings = all.emplace_back(text::FamilySettings{family.name});
    for (const style::FontAlternates::Named& named : alternates) {
      work.add(1);
      if (const FeatureValue* const value = finder.find_value(family.name, named)) {
        append_alternate(*value, settings.features);
      }
    }
    if (const css::FontPaletteValuesRule* const rule = finder.find_palette(family.name, palette)) {
      set_palette(*rule, settings);
    }
  }
  return all;
}

text::Palette palette_of(css::PaletteKeyword keyword) {
  if (keyword == css::PaletteKeyword::normal) {
    return text::Palette::any;
  }
  return keyword == css::PaletteKeyword::light ? text::Palette::light : text::Palette::dark;
}

}  // namespace panto::layout
