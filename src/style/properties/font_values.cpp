#include "style/properties/font_values.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace panto::style {

bool take_font_alternate(Reader& in, FontAlternates& alternates) {
  using css::AlternateKind;
  if (!alternates.has_historical_forms && in.take_ident("historical-forms")) {
    alternates.has_historical_forms = true;
    return true;
  }
  const std::optional<AlternateKind> kind = css::peek_function<AlternateKind>(in);
  if (!kind || std::ranges::count(alternates.named, *kind, &FontAlternates::Named::kind) != 0) {
    return false;
  }
  const bool takes_many =
      kind == AlternateKind::styleset || kind == AlternateKind::character_variant;
  Reader ahead = in;
  const auto names = css::take_inside(ahead, css::take_comma_list<css::take_custom_ident>);
  if (!names || (names->size() > 1 && !takes_many)) {
    return false;
  }
  for (const std::string& name : *names) {
    alternates.named.push_back({*kind, name});
  }
  in = ahead;
  return true;
}

std::optional<FontAlternates> take_font_alternates(Reader& in) {
  FontAlternates alternates;
  while (take_font_alternate(in, alternates)) {
  }
  return alternates != FontAlternates() || in.take_ident("normal") ? std::optional(alternates)
                                                                   : std::nullopt;
}

std::optional<FontPalette> take_font_palette(Reader& in) {
  if (in.peek().is(css::TokenType::ident) && css::is_custom_property(in.peek().text)) {
    return FontPalette{.name = std::string(in.take().text)};
  }
  const std::optional<css::PaletteKeyword> keyword = css::take_keyword<css::PaletteKeyword>(in);
  return keyword ? std::optional(FontPalette{*keyword}) : std::nullopt;
}

std::string serialize(const FontAlternates& alternates) {
  std::string text = alternates.has_historical_forms ? "historical-forms" : "";
  std::optional<css::AlternateKind> open;
  for (const FontAlternates::Named& named : alternates.named) {
    if (named.kind == open) {
      text.insert(text.size() - 1, concat(", ", named.name));
    } else {
      text += concat(text.empty() ? "" : " ", css::serialize(named.kind), "(", named.name, ")");
    }
    open = named.kind;
  }
  return text.empty() ? "normal" : text;
}

std::string serialize(const FontPalette& palette) {
  return palette.name.empty() ? css::serialize(palette.keyword) : palette.name;
}

}  // namespace panto::style
