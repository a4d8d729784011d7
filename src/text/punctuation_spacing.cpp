#include "text/punctuation_spacing.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <unicode/uchar.h>

#include "text/face.hpp"
#include "text/unicode.hpp"

namespace panto::text {
namespace {

/// The classes of section 8.5.2. Narrow brackets have no blank, but take away their neighbour's.
enum class Punctuation : std::uint8_t {
  other,
  opening,
  middle,
  closing,
  narrow_opening,
  narrow_closing,
};

bool is_dot_or_colon(char32_t character) {
  return is_one_of(character, U"、。，．：；");
}

Punctuation punctuation_of(char32_t character) {
  if (is_one_of(character, U"·‧・\u3000")) {
    return Punctuation::middle;
  }
  if (is_dot_or_colon(character)) {
    return Punctuation::closing;
  }
  const auto code = static_cast<UChar32>(character);
  const bool opens = u_charType(code) == U_START_PUNCTUATION || is_one_of(character, U"‘“");
  if (!opens && u_charType(code) != U_END_PUNCTUATION && !is_one_of(character, U"’”")) {
    return Punctuation::other;
  }
  if (ublock_getCode(code) == UBLOCK_CJK_SYMBOLS_AND_PUNCTUATION ||
      u_getIntPropertyValue(code, UCHAR_EAST_ASIAN_WIDTH) == U_EA_FULLWIDTH) {
    return opens ? Punctuation::opening : Punctuation::closing;
  }
  return opens ? Punctuation::narrow_opening : Punctuation::narrow_closing;
}

/// Not so if the font is proportional, or one of its features has done the trimming.
bool is_full_width(const ShapedGlyph& glyph) {
  return glyph.advance > 0.9 * glyph.size;
}

/// Dots, colons and quotation marks stand where the language of the font puts them.
Punctuation punctuation_of(char32_t character, const ShapedGlyph& glyph) {
  if (glyph.upright || !(is_dot_or_colon(character) || is_one_of(character, U"‘“’”")) ||
      !is_full_width(glyph)) {
    return punctuation_of(character);
  }
  const Box& ink = glyph.font->glyph(glyph.id).bounds;
  if (ink.right <= 0.5) {
    return Punctuation::closing;
  }
  return ink.left >= 0.5 ? Punctuation::opening : Punctuation::middle;
}

bool loses_blank_before(Punctuation before, Punctuation own) {
  return own == Punctuation::opening && before != Punctuation::other &&
         before != Punctuation::narrow_closing;
}

bool loses_blank_after(Punctuation own, Punctuation after) {
  return own == Punctuation::closing &&
         (after == Punctuation::closing || after == Punctuation::middle ||
          after == Punctuation::narrow_closing);
}

bool may_have_blank(char32_t character) {
  return character >= U'‘' && punctuation_of(character) != Punctuation::other;
}

}  // namespace

void collapse_punctuation_spacing(std::u32string_view text, std::span<ShapedGlyph> glyphs) {
  if (std::ranges::none_of(
          glyphs, [&](const ShapedGlyph& glyph) { return may_have_blank(text[glyph.cluster]); }) ||
      !glyphs.front().font->face().has_positioning(
          make_tag(glyphs.front().upright ? "vhal" : "halt"))) {
    return;
  }
  const auto unshaped_at = [&](std::size_t index) {
    return index < text.size() ? punctuation_of(text[index]) : Punctuation::other;
  };
  // With one for the character on either side, which may be of another font or element.
  std::vector<Punctuation> classes{unshaped_at(std::size_t{glyphs.front().cluster} - 1)};
  for (const ShapedGlyph& glyph : glyphs) {
    classes.push_back(punctuation_of(text[glyph.cluster], glyph));
  }
  classes.push_back(unshaped_at(glyphs.back().cluster + 1));

  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    ShapedGlyph& glyph = glyphs[i];
    const bool at_start = loses_blank_before(classes[i], classes[i + 1]);
    if (is_full_width(glyph) && (at_start || loses_blank_after(classes[i + 1], classes[i + 2]))) {
      glyph.advance -= glyph.size / 2;
      glyph.offset.x -= at_start ? glyph.size / 2 : 0;
    }
  }
}

}  // namespace panto::text
