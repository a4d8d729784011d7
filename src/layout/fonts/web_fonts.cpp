// The descriptors of @font-face (CSS Fonts Level 4, section 4).
#include "layout/fonts/web_fonts.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "css/values/numeric.hpp"
#include "layout/fonts/font_properties.hpp"

namespace panto::layout {
namespace {

using CharacterRange = text::Range<char32_t>;
using FontSourceList = std::vector<text::WebFontSource>;

std::optional<std::string> take_family_name(css::Reader& in) {
  const std::optional<style::FontFamily> family = style::take_font_family(in);
  return family ? std::optional(family->name) : std::nullopt;
}

bool is_readable_format(const css::Cursor& hint) {
  const std::string format = to_lower(hint.peek().text);
  return format.starts_with("woff") || format.starts_with("truetype") ||
         format.starts_with("opentype") || format == "collection";
}

std::optional<text::WebFontSource> take_font_source(css::Reader& in) {
  using Kind = text::WebFontSource::Kind;
  const Position where = in.peek().position;
  if (std::optional<std::string> name = css::take_call(in, "local", take_family_name)) {
    return text::WebFontSource{Kind::local, std::move(*name), where};
  }
  std::optional<css::Url> url = css::take_url(in);
  const std::optional<css::Cursor> format = in.take_function("format");
  in.take_function("tech");
  if (!url || (format && !is_readable_format(*format))) {
    return std::nullopt;
  }
  return text::WebFontSource{Kind::url, std::move(url->text), where};
}

/// An item that does not parse, or names a format that is not read, is dropped by itself.
std::optional<FontSourceList> take_font_sources(css::Reader& in) {
  FontSourceList sources;
  do {
    const css::Reader item(css::Cursor(in.take_until(css::TokenType::comma)), in.context());
    if (std::optional<text::WebFontSource> source = css::parse_whole(item, take_font_source)) {
      sources.push_back(std::move(*source));
    }
  } while (in.take_comma());
  return sources.empty() ? std::nullopt : std::optional(std::move(sources));
}

/// Up to six hexadecimal digits, in which "?" counts as `wildcard`.
std::optional<char32_t> parse_code_point(std::string_view digits, int wildcard) {
  constexpr std::size_t most_digits = 6;
  if (digits.empty() || digits.size() > most_digits) {
    return std::nullopt;
  }
  char32_t value = 0;
  for (const char digit : digits) {
    const int part = digit == '?' ? wildcard : hex_value(digit);
    if (part < 0) {
      return std::nullopt;
    }
    value = value * 16 + part;
  }
  return value;
}

/// "U+1e3-20f" comes as an identifier, numbers and dimensions, so it is read as it was written.
std::optional<CharacterRange> take_character_range(css::Reader& in) {
  std::string written;
  for (const css::Token& token : in.take_until(css::TokenType::comma)) {
    written += token.raw;
  }
  if (!starts_with_ignoring_case(written, "u+")) {
    return std::nullopt;
  }
  const std::vector<std::string_view> ends = split(std::string_view(written).substr(2), '-');
  if (ends.empty() || ends.size() > 2) {
    return std::nullopt;
  }
  const std::optional<char32_t> first = parse_code_point(ends.front(), 0);
  const std::optional<char32_t> last = parse_code_point(ends.back(), 0xf);
  return first && last && *first <= *last ? std::optional(CharacterRange{*first, *last})
                                          : std::nullopt;
}

std::optional<double> take_stretch_percent(css::Reader& in) {
  const std::optional<css::Percentage> stretch = style::take_font_stretch(in);
  return stretch ? std::optional(stretch->percent) : std::nullopt;
}

/// `auto`, or one or two values in either order.
template <auto parse>
std::optional<std::optional<text::Range<float>>> take_axis_range(css::Reader& in) {
  if (in.take_ident("auto")) {
    return std::make_optional(std::optional<text::Range<float>>());
  }
  const std::optional<double> one = parse(in);
  if (!one) {
    return std::nullopt;
  }
  const double other = parse(in).value_or(*one);
  return text::Range<float>{static_cast<float>(std::min(*one, other)),
                            static_cast<float>(std::max(*one, other))};
}

std::optional<text::Slant> take_slant_descriptor(css::Reader& in) {
  if (in.take_ident("auto")) {
    return text::Slant::normal;
  }
  const std::optional<style::FontStyle> style = style::take_font_style(in);
  const bool has_second_angle = css::take_angle(in).has_value();
  if (!style) {
    return std::nullopt;
  }
  // A range of angles belongs to a variable font, which is upright until its axis is set.
  return has_second_angle ? text::Slant::normal : slant_of(style->slant);
}

std::optional<double> take_percentage_factor(css::Reader& in) {
  const std::optional<css::Percentage> value = css::take_percentage_in(in, css::non_negative);
  return value ? std::optional(value->percent / 100) : std::nullopt;
}

std::optional<std::optional<double>> take_metric_override(css::Reader& in) {
  const std::optional<double> factor = take_percentage_factor(in);
  return factor || in.take_ident("normal") ? std::make_optional(factor) : std::nullopt;
}

class FontFaceReader {
 public:
  FontFaceReader(const css::FontFaceRule& rule, Task& task) : rule_(rule), task_(task) {}

  template <class Value, class Parse>
  void read(std::string_view name, Parse parse, Value& value) const {
    for (const css::Declaration& descriptor : rule_.descriptors) {
      if (!equals_ignoring_case(descriptor.name, name)) {
        continue;
      }
      css::ParserContext parser_context;
      if (auto parsed =
              css::parse_whole(css::Reader(css::Cursor(descriptor.value), parser_context), parse)) {
        value = std::move(*parsed);
      } else {
        task_.warn(Code::invalid_value, descriptor.position,
                   concat("the ", name, " of an @font-face rule has no usable value; ignored"));
      }
    }
  }

 private:
  const css::FontFaceRule& rule_;
  Task& task_;
};

text::WebFont read_web_font(const css::FontFaceRule& rule, Task& task) {
  const FontFaceReader reader(rule, task);
  text::WebFont font;
  reader.read("font-family", take_family_name, font.family);
  reader.read("src", take_font_sources, font.sources);
  reader.read("font-weight", take_axis_range<style::take_font_weight>, font.weight);
  reader.read("font-stretch", take_axis_range<take_stretch_percent>, font.stretch);
  reader.read("font-width", take_axis_range<take_stretch_percent>, font.stretch);
  reader.read("font-style", take_slant_descriptor, font.slant);
  reader.read("unicode-range", css::take_comma_list<take_character_range>, font.unicode_ranges);
  reader.read("size-adjust", take_percentage_factor, font.size_adjust);
  reader.read("ascent-override", take_metric_override, font.ascent);
  reader.read("descent-override", take_metric_override, font.descent);
  reader.read("line-gap-override", take_metric_override, font.line_gap);

  style::FontSettings features;
  reader.read("font-feature-settings", style::take_feature_settings, features);
  append_features(features, font.features);
  style::FontSettings variations;
  reader.read("font-variation-settings", style::take_variation_settings, variations);
  append_variations(variations, font.variations);
  return font;
}

}  // namespace

std::shared_ptr<const text::FontSet> make_font_set(const style::Cascade& cascade,
                                                   std::shared_ptr<const text::FontLibrary> library,
                                                   const ResourceGate& gate, Task& task) {
  std::vector<text::WebFont> fonts;
  for (const css::FontFaceRule* rule : cascade.font_faces()) {
    task.checkpoint();
    text::WebFont font = read_web_font(*rule, task);
    if (font.family.empty() || font.sources.empty()) {
      task.warn(Code::invalid_rule, rule->position,
                "an @font-face rule needs a font-family and a usable src; ignored");
    } else {
      fonts.push_back(std::move(font));
    }
  }
  return std::make_shared<const text::FontSet>(std::move(library), std::move(fonts), gate);
}

}  // namespace panto::layout
