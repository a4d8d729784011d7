#include "css/font_value_rules.hpp"

#include <utility>

#include "base/strings.hpp"
#include "css/descriptor_rules.hpp"
#include "css/values/color.hpp"
#include "css/values/list.hpp"
#include "css/values/numeric.hpp"
#include "css/values/text.hpp"

namespace panto::css {
namespace {

std::optional<std::string> take_family_name(Reader& in) {
  if (std::optional<std::string> quoted = take_string(in)) {
    return quoted;
  }
  std::string name;
  while (const std::optional<std::string> word = take_custom_ident(in)) {
    name += concat(name.empty() ? "" : " ", *word);
  }
  return name.empty() ? std::nullopt : std::optional(std::move(name));
}

std::optional<int> take_font_index(Reader& in) {
  return take_integer_in(in, non_negative);
}

std::optional<std::vector<std::uint32_t>> take_feature_indices(Reader& in, AlternateKind kind) {
  std::vector<std::uint32_t> indices;
  while (const std::optional<int> index = take_font_index(in)) {
    indices.push_back(static_cast<std::uint32_t>(*index));
  }
  const std::size_t most = kind == AlternateKind::character_variant ? 2 : 1;
  const bool fits = !indices.empty() && (kind == AlternateKind::styleset || indices.size() <= most);
  return fits ? std::optional(std::move(indices)) : std::nullopt;
}

std::optional<FontPaletteValuesRule::Override> take_color_override(Reader& in) {
  const std::optional<int> index = take_font_index(in);
  const std::optional<Color> color = index ? take_color(in) : std::nullopt;
  if (!color || color->uses_current()) {
    return std::nullopt;
  }
  return {{static_cast<std::uint32_t>(*index), color->resolve({})}};
}

void read_feature_block(const AtRule& block, AlternateKind kind, FontFeatureValuesRule& rule,
                        Task& task) {
  for (const Declaration& declaration : parse_declarations(*block.block, task)) {
    FontFeatureValuesRule::NamedValue value{kind, declaration.name};
    if (read_whole(declaration.value, value.indices,
                   [kind](Reader& in) { return take_feature_indices(in, kind); })) {
      rule.values.push_back(std::move(value));
    } else {
      warn_of_invalid_descriptor(declaration, block, task);
    }
  }
}

}  // namespace

std::optional<FontFeatureValuesRule> parse_font_feature_values(const AtRule& rule, Task& task) {
  FontFeatureValuesRule values;
  if (!rule.block ||
      !read_whole(rule.prelude, values.families, take_comma_list<take_family_name>)) {
    return std::nullopt;
  }
  ItemReader reader(*rule.block, Contents::block);
  while (const std::optional<BlockItem> item = reader.next()) {
    const auto* const block = std::get_if<AtRule>(&*item);
    const auto* const descriptor = std::get_if<Declaration>(&*item);
    const std::optional<AlternateKind> kind =
        block != nullptr && block->block ? to_keyword<AlternateKind>(block->name) : std::nullopt;
    if (kind) {
      read_feature_block(*block, *kind, values, task);
    } else if (descriptor == nullptr) {
      warn_of_stray_item(*item, task);
    } else if (!equals_ignoring_case(descriptor->name, "font-display")) {
      warn_of_invalid_descriptor(*descriptor, rule, task);
    }
  }
  return values;
}

std::optional<FontPaletteValuesRule> parse_font_palette_values(const AtRule& rule, Task& task) {
  if (!rule.block || rule.prelude.size() != 1 || !rule.prelude.front().is(TokenType::ident) ||
      !is_custom_property(rule.prelude.front().text)) {
    return std::nullopt;
  }
  FontPaletteValuesRule palette{rule.prelude.front().text};
  for (const Declaration& descriptor : parse_declarations(*rule.block, task)) {
    const auto read = [&](std::string_view name, auto& slot, const auto& parse) {
      return equals_ignoring_case(descriptor.name, name) &&
             read_whole(descriptor.value, slot, parse);
    };
    if (!read("font-family", palette.families, take_comma_list<take_family_name>) &&
        !read("base-palette", palette.base, take_keyword_or<PaletteKeyword, take_font_index>) &&
        !read("override-colors", palette.overrides, take_comma_list<take_color_override>)) {
      warn_of_invalid_descriptor(descriptor, rule, task);
    }
  }
  return palette.families.empty() ? std::nullopt : std::optional(std::move(palette));
}

}  // namespace panto::css
