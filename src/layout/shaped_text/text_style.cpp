#include "layout/shaped_text/text_style.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>

#include "layout/core/attributes.hpp"

namespace panto::layout {
namespace {

text::FontRequest font_request_of(const style::ComputedStyle& style) {
  text::FontRequest request{
      .weight = static_cast<float>(style.font_weight()),
      .stretch = static_cast<float>(style.font_stretch().percent),
      .slant = slant_of(style.font_style().slant),
      .oblique_angle = static_cast<float>(style.font_style().angle.degrees),
      .may_synthesize_bold = style.font_synthesis_weight() == style::AutoOrNone::automatic,
      .may_synthesize_slant = style.font_synthesis_style() == style::AutoOrNone::automatic};
  for (const style::FontFamily& family : style.font_family()) {
    request.families.push_back({family.name, family.is_generic});
  }
  if (style.font_optical_sizing() == style::AutoOrNone::automatic) {
    request.variations.push_back(
        {text::make_tag("opsz"), static_cast<float>(style.font_size().pixels())});
  }
  append_variations(style.font_variation_settings(), request.variations);
  return request;
}

/// Petite capitals are rare in fonts, and fall back on small ones.
text::Caps caps_of(style::FontVariantCaps caps) {
  switch (caps) {
    case style::FontVariantCaps::small_caps:
    case style::FontVariantCaps::petite_caps:
      return text::Caps::small;
    case style::FontVariantCaps::all_small_caps:
    case style::FontVariantCaps::all_petite_caps:
      return text::Caps::all_small;
    default:
      return text::Caps::normal;
  }
}

std::vector<text::Feature> features_of(const style::ComputedStyle& style) {
  std::vector<text::Feature> features;
  const auto set_if = [&](bool applies, std::string_view tag, std::uint32_t value) {
    if (applies) {
      features.push_back({text::make_tag(tag), value});
    }
  };
  set_if(style.font_kerning() == style::FontKerning::none || style.kerning().has_value(), "kern",
         0);
  set_if(style.font_variant_caps() == style::FontVariantCaps::unicase, "unic", 1);
  set_if(style.font_variant_caps() == style::FontVariantCaps::titling_caps, "titl", 1);
  set_if(style.font_variant_position() == style::FontVariantPosition::sub, "subs", 1);
  set_if(style.font_variant_position() == style::FontVariantPosition::super, "sups", 1);
  append_features(style.font_variant_ligatures().features, features);
  append_features(style.font_variant_numeric().features, features);
  append_features(style.font_variant_east_asian().features, features);
  append_features(style.font_feature_settings(), features);
  return features;
}

std::optional<dom::Attribute> language_attribute(const dom::Element& element) {
  const std::optional<dom::Attribute> xml = element.attribute("xml:lang");
  return xml ? xml : element.attribute("lang");
}

}  // namespace

TextStyle text_style_of(Context& context, const StyledElement& styled, std::string_view language) {
  const style::ComputedStyle& style = styled.style;
  const text::FontList& fonts =
      context.fonts(styled.element)
          .select(font_request_of(style), context.task(), styled.element.position());
  const text::FontMetrics& metrics = text::metrics_of(fonts);

  const double font_size = style.font_size().pixels();
  double size = font_size;
  if (const std::optional<double>& aspect = style.font_size_adjust();
      aspect && metrics.x_height > 0) {
    size *= *aspect / metrics.x_height;
  }
  double letter_spacing = style.letter_spacing().resolve(font_size);
  if (const std::optional<style::Length>& kerning = style.kerning()) {
    letter_spacing += kerning->resolve(reference_length(styled.inherited.viewport, Axis::diagonal));
  }
  // No language has a longer tag, and each run of text keeps a copy.
  constexpr std::size_t longest_language = 35;
  return {{.fonts = &fonts,
           .size = size,
           .features = features_of(style),
           .language = std::string(language.substr(0, longest_language)),
           .caps = caps_of(style.font_variant_caps()),
           .may_synthesize_caps = style.font_synthesis_small_caps() == style::AutoOrNone::automatic,
           .letter_spacing = letter_spacing,
           .word_spacing = style.word_spacing().resolve(font_size)},
          text::scaled(metrics, size)};
}

// CSS Writing Modes Level 4, sections 5.1 and 5.1.3.
text::Orientation vertical_orientation_of(const style::ComputedStyle& style) {
  if (style.writing_mode() == style::WritingMode::sideways_rl ||
      style.writing_mode() == style::WritingMode::sideways_lr ||
      style.text_orientation() == style::TextOrientation::sideways) {
    return text::Orientation::horizontal;
  }
  if (const std::optional<style::Angle>& angle = style.glyph_orientation_vertical()) {
    return angle->degrees == 0 ? text::Orientation::upright : text::Orientation::horizontal;
  }
  return style.text_orientation() == style::TextOrientation::upright ? text::Orientation::upright
                                                                     : text::Orientation::mixed;
}

std::string_view language_of(const dom::Element& element, std::string_view inherited) {
  const std::optional<dom::Attribute> own = language_attribute(element);
  return own ? own->value : inherited;
}

std::string_view language_of(const dom::Element& element) {
  for (const dom::Element* holder = &element; holder != nullptr; holder = holder->parent()) {
    if (const std::optional<dom::Attribute> language = language_attribute(*holder)) {
      return language->value;
    }
  }
  return {};
}

style::FontProportions measure_font(const text::FontSet& fonts, const style::ComputedStyle& style,
                                    Task& task) {
  // A missing family is reported where text uses it, with that text's position.
  const text::FontMetrics& metrics =
      text::metrics_of(fonts.select_quietly(font_request_of(style), task));
  return {.x_height = metrics.x_height,
          .zero_advance = metrics.zero_width,
          .cap_height = metrics.cap_height,
          .normal_line_height = metrics.ascent + metrics.descent + metrics.line_gap};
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
