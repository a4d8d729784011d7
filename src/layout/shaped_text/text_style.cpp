#include "layout/shaped_text/text_style.hpp"

#include <cstdint>
#include <optional>

#include "layout/core/attributes.hpp"
#include "layout/fonts/family_settings.hpp"
#include "layout/fonts/font_properties.hpp"

namespace panto::layout {
namespace {

// No language has a longer tag, and each run of text reads it and keeps a copy.
constexpr std::size_t longest_language = 35;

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
  // Each letter takes a mark of its own.
  set_if(style.text_emphasis_style().has_value(), "liga", 0);
  set_if(style.font_variant_alternates().has_historical_forms, "hist", 1);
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

void count_font_settings(const StyledElement& styled, const text::FontRequest& request) {
  styled.count_items(request.variations.size() + styled.style.font_feature_settings().size());
  for (const text::FontFamily& family : request.families) {
    styled.count_reading(family.name.size());
  }
}

}  // namespace

TextStyle text_style_of(const StyledElement& styled, std::string_view language) {
  const style::ComputedStyle& style = styled.style;
  text::FontRequest request = font_request_of(style, language);
  count_font_settings(styled, request);
  request.family_settings =
      family_settings_of(style, styled.document.sampler().cascade().active_rules(), styled.task());
  const text::FontList& fonts =
      styled.document.fonts().select(request, styled.task(), styled.position());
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
  return {{.fonts = &fonts,
           .size = size,
           .features = features_of(style),
           .language = std::string(language),
           .caps = caps_of(style.font_variant_caps()),
           .may_synthesize_caps = style.font_synthesis_small_caps() == style::AutoOrNone::automatic,
           .letter_spacing = letter_spacing,
           .word_spacing = style.word_spacing().resolve(font_size),
           .trims_punctuation = style.text_spacing_trim() != style::TextSpacingTrim::space_all},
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
  return own ? own->value.substr(0, longest_language) : inherited;
}

std::string_view language_of(const dom::Element& element) {
  for (const dom::Element* holder = &element; holder != nullptr; holder = holder->parent()) {
    if (const std::optional<dom::Attribute> language = language_attribute(*holder)) {
      return language->value.substr(0, longest_language);
    }
  }
  return {};
}

}  // namespace panto::layout
