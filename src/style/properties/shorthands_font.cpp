// `font`, `font-variant` and `font-synthesis` (CSS Fonts 4).

#include <array>
#include <cstddef>
#include <optional>
#include <utility>

#include "style/properties/expansion.hpp"

namespace panto::style {
namespace {

/// The font of a system's controls is not known here, so it is what Chromium has on Linux.
bool take_system_font(Reader& in, Expansion& out) {
  constexpr std::string_view names = "caption icon menu message-box small-caption status-bar";
  constexpr double control_font_size = 40.0 / 3;
  if (!in.peek().is(css::TokenType::ident) || !css::find_keyword(names, in.peek().text)) {
    return false;
  }
  in.take();
  out.set<Property::font_family>({FontFamily{"system-ui", true}});
  out.set<Property::font_size>({control_font_size});
  return true;
}

/// One of the values that may come before the size.
bool take_font_prefix(Reader& in, Expansion& out) {
  if (in.take_ident("normal") || out.take(in, Property::font_style) ||
      out.take(in, Property::font_weight)) {
    return true;
  }
  if (in.peek().is_ident("small-caps")) {
    return out.take(in, Property::font_variant_caps);
  }
  return in.peek().is(css::TokenType::ident) && out.take(in, Property::font_stretch);
}

}  // namespace

bool expand_font(Reader& in, Expansion& out) {
  if (take_system_font(in, out)) {
    return true;
  }
  constexpr int most_prefixes = 4;
  for (int count = 0; count < most_prefixes && take_font_prefix(in, out); ++count) {
  }
  return out.take(in, Property::font_size) &&
         (!in.take_delim('/') || out.take(in, Property::line_height)) &&
         out.take(in, Property::font_family);
}

bool expand_font_variant(Reader& in, Expansion& out) {
  if (in.take_ident("normal")) {
    return true;
  }
  if (in.peek().is_ident("none")) {
    return out.take(in, Property::font_variant_ligatures);
  }
  FontVariant ligatures;
  FontVariant numeric;
  FontVariant east_asian;
  FontAlternates alternates;
  while (!in.peek().is_ident("normal") &&
         (out.take(in, Property::font_variant_caps) ||
          out.take(in, Property::font_variant_position) ||
          out.take(in, Property::font_variant_emoji) || take_font_alternate(in, alternates) ||
          take_variant_keyword(in, VariantGroup::ligatures, ligatures) ||
          take_variant_keyword(in, VariantGroup::numeric, numeric) ||
          take_variant_keyword(in, VariantGroup::east_asian, east_asian))) {
  }
  out.set<Property::font_variant_ligatures>(std::move(ligatures));
  out.set<Property::font_variant_numeric>(std::move(numeric));
  out.set<Property::font_variant_east_asian>(std::move(east_asian));
  out.set<Property::font_variant_alternates>(std::move(alternates));
  return true;
}

bool expand_font_synthesis(Reader& in, Expansion& out) {
  enum Kind : std::size_t { weight, style, small_caps, position, kind_count };
  std::array<AutoOrNone, kind_count> allowed{};
  allowed.fill(AutoOrNone::none);
  for (const bool is_none = in.take_ident("none");
       !is_none && in.peek().is(css::TokenType::ident);) {
    const std::optional<std::size_t> kind =
        css::find_keyword("weight style small-caps position", in.take().text);
    if (!kind || std::exchange(allowed[*kind], AutoOrNone::automatic) != AutoOrNone::none) {
      return false;
    }
  }
  out.set<Property::font_synthesis_weight>(allowed[weight]);
  out.set<Property::font_synthesis_style>(allowed[style]);
  out.set<Property::font_synthesis_small_caps>(allowed[small_caps]);
  return true;
}

}  // namespace panto::style
