#include "layout/fonts/font_properties.hpp"

#include <algorithm>
#include <limits>

#include "layout/fonts/family_settings.hpp"
#include "text/language.hpp"
#include "text/math_table.hpp"

namespace panto::layout {
namespace {

/// Generic families stand for other fonts in Chinese, Japanese and Korean (section 2.1.3). The
/// default one does not, as browsers' is no serif there.
text::FontFamily family_in(std::string_view language, const style::FontFamily& family) {
  if (!family.is_generic) {
    return {family.name};
  }
  if (family.name == style::standard_family) {
    return {"serif", true};
  }
  return {family.name, true, std::string(text::han_tradition(language))};
}

text::EmojiPreference emoji_preference_of(style::FontVariantEmoji variant) {
  switch (variant) {
    case style::FontVariantEmoji::normal:
      break;
    case style::FontVariantEmoji::text:
      return text::EmojiPreference::text;
    case style::FontVariantEmoji::emoji:
      return text::EmojiPreference::emoji;
    case style::FontVariantEmoji::unicode:
      return text::EmojiPreference::unicode;
  }
  return text::EmojiPreference::none;
}

// CSS Values 4, section 6.1.1: along the line. Without vertical metrics an upright glyph takes the
// height of its font.
double zero_advance_of(const text::FontList& fonts, const style::ComputedStyle& style) {
  const text::FontMetrics& metrics = text::metrics_of(fonts);
  const bool is_upright =
      style.text_orientation() == style::TextOrientation::upright && has_vertical_typography(style);
  if (!is_upright) {
    return metrics.zero_width;
  }
  const text::Font* const font = text::first_available_font(fonts);
  return font == nullptr || font->has_vertical_metrics() ? 1 : metrics.ascent + metrics.descent;
}

style::ScriptScales script_scales_of(const text::Font* font) {
  const auto scale = [&](text::MathConstant constant, double usual) {
    const double own = font != nullptr ? text::math_constant(*font, constant).value_or(0) : 0;
    return own > 0 ? own : usual;
  };
  const style::ScriptScales usual;
  return {scale(text::MathConstant::script_percent_scale_down, usual.script),
          scale(text::MathConstant::script_script_percent_scale_down, usual.script_script)};
}

}  // namespace

text::FontRequest font_request_of(const style::ComputedStyle& style, std::string_view language) {
  text::FontRequest request{
      .weight = static_cast<float>(style.font_weight()),
      .stretch = static_cast<float>(style.font_stretch().percent),
      .slant = slant_of(style.font_style().slant),
      .oblique_angle = static_cast<float>(style.font_style().angle.degrees),
      .may_synthesize_bold = style.font_synthesis_weight() == style::AutoOrNone::automatic,
      .may_synthesize_slant = style.font_synthesis_style() == style::AutoOrNone::automatic,
      .emoji = emoji_preference_of(style.font_variant_emoji()),
      .palette = palette_of(style.font_palette().keyword)};
  // Each is looked up again for every weight and slant.
  constexpr std::size_t most_families = 64;
  for (const style::FontFamily& family : style.font_family()) {
    if (request.families.size() == most_families) {
      break;
    }
    request.families.push_back(family_in(language, family));
  }
  if (style.font_optical_sizing() == style::AutoOrNone::automatic) {
    request.variations.push_back(
        {text::make_tag("opsz"), static_cast<float>(style.font_size().pixels())});
  }
  append_variations(style.font_variation_settings(), request.variations);
  return request;
}

style::FontProportions measure_font(const text::FontSet& fonts, const style::ComputedStyle& style,
                                    Task& task) {
  // A missing family is reported where text uses it, with that text's position.
  const text::FontList& list = fonts.select_quietly(font_request_of(style), task);
  const text::FontMetrics& metrics = text::metrics_of(list);
  return {.x_height = metrics.x_height,
          .zero_advance = zero_advance_of(list, style),
          .cap_height = metrics.cap_height,
          .normal_line_height = metrics.ascent + metrics.descent + metrics.line_gap,
          .script_scales = script_scales_of(text::first_available_font(list))};
}

bool has_vertical_typography(const style::ComputedStyle& style) {
  return style.writing_mode() == style::WritingMode::vertical_rl ||
         style.writing_mode() == style::WritingMode::vertical_lr;
}

text::Slant slant_of(style::FontSlant slant) {
  if (slant == style::FontSlant::normal) {
    return text::Slant::normal;
  }
  return slant == style::FontSlant::italic ? text::Slant::italic : text::Slant::oblique;
}

void append_features(const style::FontSettings& settings, std::vector<text::Feature>& features) {
  constexpr double largest = std::numeric_limits<std::uint16_t>::max();
  for (const style::FontSetting& setting : settings) {
    features.push_back(
        {setting.tag, static_cast<std::uint32_t>(std::clamp(setting.value, 0.0, largest))});
  }
}

void append_variations(const style::FontSettings& settings,
                       std::vector<text::Variation>& variations) {
  for (const style::FontSetting& setting : settings) {
    variations.push_back({setting.tag, static_cast<float>(setting.value)});
  }
}

}  // namespace panto::layout
