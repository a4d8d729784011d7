// OpenType features and axes, and the keywords that stand for features (CSS Fonts 4, section 6).

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"
#include "style/properties/font.hpp"

namespace panto::style {
namespace {

constexpr std::size_t font_tag_size = 4;

std::uint32_t pack_font_tag(std::string_view letters) {
  std::uint32_t tag = 0;
  for (const char letter : letters) {
    tag = tag << 8 | static_cast<unsigned char>(letter);
  }
  return tag;
}

std::optional<std::uint32_t> take_font_tag(Reader& in) {
  const std::optional<std::string> letters = css::take_string(in);
  const auto is_printable = [](char c) { return c >= ' ' && c <= '~'; };
  if (!letters || letters->size() != font_tag_size ||
      !std::ranges::all_of(*letters, is_printable)) {
    return std::nullopt;
  }
  return pack_font_tag(*letters);
}

std::optional<FontSetting> take_feature_setting(Reader& in) {
  const std::optional<std::uint32_t> tag = take_font_tag(in);
  if (!tag) {
    return std::nullopt;
  }
  if (in.take_ident("off")) {
    return FontSetting{*tag, 0};
  }
  const int value =
      in.take_ident("on") ? 1 : css::take_integer_in(in, css::non_negative).value_or(1);
  return FontSetting{*tag, static_cast<double>(value)};
}

std::optional<FontSetting> take_variation_setting(Reader& in) {
  const std::optional<std::uint32_t> tag = take_font_tag(in);
  const std::optional<double> value = css::take_any_number(in);
  return tag && value ? std::optional(FontSetting{*tag, *value}) : std::nullopt;
}

template <auto take_setting>
std::optional<FontSettings> take_font_settings(Reader& in) {
  if (in.take_ident("normal")) {
    return FontSettings();
  }
  std::optional<CommaList<FontSetting>> list = css::take_comma_list<take_setting>(in);
  return list ? std::optional(FontSettings{{list->begin(), list->end()}}) : std::nullopt;
}

/// Keywords that exclude one another, and the features that each turns on.
struct VariantChoice {
  VariantGroup group;
  std::string_view keywords;
  /// For each keyword, its tags run together. A leading "-" turns them off.
  std::string_view features;
};

constexpr auto variant_choices = std::to_array<VariantChoice>({
    {VariantGroup::ligatures, "common-ligatures no-common-ligatures", "ligaclig -ligaclig"},
    {VariantGroup::ligatures, "discretionary-ligatures no-discretionary-ligatures", "dlig -dlig"},
    {VariantGroup::ligatures, "historical-ligatures no-historical-ligatures", "hlig -hlig"},
    {VariantGroup::ligatures, "contextual no-contextual", "calt -calt"},
    {VariantGroup::numeric, "lining-nums oldstyle-nums", "lnum onum"},
    {VariantGroup::numeric, "proportional-nums tabular-nums", "pnum tnum"},
    {VariantGroup::numeric, "diagonal-fractions stacked-fractions", "frac afrc"},
    {VariantGroup::numeric, "ordinal", "ordn"},
    {VariantGroup::numeric, "slashed-zero", "zero"},
    {VariantGroup::east_asian, "jis78 jis83 jis90 jis04 simplified traditional",
     "jp78 jp83 jp90 jp04 smpl trad"},
    {VariantGroup::east_asian, "full-width proportional-width", "fwid pwid"},
    {VariantGroup::east_asian, "ruby", "ruby"},
});

void append_features(std::string_view tags, FontSettings& settings) {
  const bool is_off = tags.starts_with('-');
  for (std::size_t start = is_off ? 1 : 0; start < tags.size(); start += font_tag_size) {
    settings.push_back({pack_font_tag(tags.substr(start, font_tag_size)), is_off ? 0.0 : 1.0});
  }
}

}  // namespace

std::optional<FontSettings> take_feature_settings(Reader& in) {
  return take_font_settings<take_feature_setting>(in);
}

std::optional<FontSettings> take_variation_settings(Reader& in) {
  return take_font_settings<take_variation_setting>(in);
}

bool take_variant_keyword(Reader& in, VariantGroup group, FontVariant& variant) {
  for (const VariantChoice& choice : variant_choices) {
    const std::optional<std::size_t> index = css::find_keyword(choice.keywords, in.peek().text);
    if (choice.group != group || !in.peek().is(css::TokenType::ident) || !index) {
      continue;
    }
    const auto is_rival = [&](std::string_view word) {
      return css::find_keyword(choice.keywords, word).has_value();
    };
    if (std::ranges::any_of(split_words(variant.keywords), is_rival)) {
      return false;
    }
    variant.keywords += concat(variant.keywords.empty() ? "" : " ", to_lower(in.take().text));
    append_features(css::keyword_at(choice.features, *index), variant.features);
    return true;
  }
  return false;
}

std::optional<FontVariant> take_variant_group(Reader& in, VariantGroup group) {
  FontVariant variant;
  if (in.take_ident("normal")) {
    return variant;
  }
  if (group == VariantGroup::ligatures && in.take_ident("none")) {
    variant.keywords = "none";
    append_features("-ligacligdlighligcalt", variant.features);
    return variant;
  }
  while (take_variant_keyword(in, group, variant)) {
  }
  return variant.keywords.empty() ? std::nullopt : std::optional(std::move(variant));
}

std::string serialize(const FontSetting& setting) {
  std::string letters;
  for (std::size_t place = font_tag_size; place > 0; --place) {
    letters += static_cast<char>(setting.tag >> (8 * (place - 1)));
  }
  return concat(css::serialize(letters), " ", css::serialize(setting.value));
}

std::string serialize(const FontSettings& settings) {
  return settings.empty() ? "normal" : css::serialize_items(settings, ", ");
}

std::string serialize(const FontVariant& variant) {
  return variant.keywords.empty() ? "normal" : variant.keywords;
}

std::optional<FontSettings> weighted_sum(const FontSettings& one, double one_weight,
                                         const FontSettings& other, double other_weight) {
  if (!std::ranges::equal(one, other, {}, &FontSetting::tag, &FontSetting::tag)) {
    return std::nullopt;
  }
  FontSettings sum = one;
  for (std::size_t i = 0; i < sum.size(); ++i) {
    sum[i].value = css::weighted_sum(one[i].value, one_weight, other[i].value, other_weight);
  }
  return sum;
}

}  // namespace panto::style
