#include "text/unicode.hpp"

#include <algorithm>
#include <array>

#include <unicode/uchar.h>
#include <unicode/uscript.h>

namespace panto::text {
namespace {

constexpr char32_t first_combining_mark = 0x300;
constexpr char32_t text_selector = 0xfe0e;
constexpr char32_t emoji_selector = 0xfe0f;
constexpr char32_t object_replacement = 0xfffc;

bool has_property(char32_t character, UProperty property) {
  return u_hasBinaryProperty(static_cast<UChar32>(character), property) != 0;
}

/// `categories` is a sum of ICU's masks.
bool has_category(char32_t character, std::uint32_t categories) {
  return (U_GET_GC_MASK(static_cast<UChar32>(character)) & categories) != 0;
}

UGraphemeClusterBreak cluster_class_of(char32_t character) {
  return static_cast<UGraphemeClusterBreak>(
      u_getIntPropertyValue(static_cast<UChar32>(character), UCHAR_GRAPHEME_CLUSTER_BREAK));
}

bool is_cluster_control(UGraphemeClusterBreak kind) {
  return kind == U_GCB_CONTROL || kind == U_GCB_CR || kind == U_GCB_LF;
}

// Rules GB6 to GB8.
bool continues_hangul_syllable(UGraphemeClusterBreak before, UGraphemeClusterBreak after) {
  switch (before) {
    case U_GCB_L:
      return after == U_GCB_L || after == U_GCB_V || after == U_GCB_LV || after == U_GCB_LVT;
    case U_GCB_LV:
    case U_GCB_V:
      return after == U_GCB_V || after == U_GCB_T;
    case U_GCB_LVT:
    case U_GCB_T:
      return after == U_GCB_T;
    default:
      return false;
  }
}

// Rules GB4 to GB13.
bool continues_cluster(std::u32string_view cluster, char32_t next) {
  if (std::max(cluster.back(), next) < first_combining_mark) {
    return false;
  }
  const UGraphemeClusterBreak before = cluster_class_of(cluster.back());
  const UGraphemeClusterBreak after = cluster_class_of(next);
  if (is_cluster_control(before) || is_cluster_control(after)) {
    return false;
  }
  if (after == U_GCB_EXTEND || after == U_GCB_ZWJ || after == U_GCB_SPACING_MARK ||
      before == U_GCB_PREPEND) {
    return true;
  }
  if (before == U_GCB_ZWJ) {
    return has_property(cluster.front(), UCHAR_EXTENDED_PICTOGRAPHIC) &&
           has_property(next, UCHAR_EXTENDED_PICTOGRAPHIC);
  }
  if (before == U_GCB_REGIONAL_INDICATOR) {
    return after == before && cluster.size() == 1;
  }
  return continues_hangul_syllable(before, after);
}

}  // namespace

std::size_t cluster_end(std::u32string_view text, std::size_t start) {
  std::size_t end = start + 1;
  while (end < text.size() && continues_cluster(text.substr(start, end - start), text[end])) {
    ++end;
  }
  return end;
}

bool is_invisible(char32_t character) {
  if (character >= U' ' && character <= U'~') {
    return false;
  }
  // The Hangul fillers are ignorable letters, which fonts give a width.
  return has_category(character, U_GC_CC_MASK | U_GC_ZL_MASK | U_GC_ZP_MASK) ||
         character == object_replacement ||
         (has_property(character, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) &&
          !has_category(character, U_GC_L_MASK));
}

bool is_word_separator(char32_t character) {
  return is_one_of(character, U" \u00a0\u1361\U00010100\U00010101\U0001039f\U0001091f");
}

bool is_letter_or_number(char32_t character) {
  return has_category(character, U_GC_L_MASK | U_GC_N_MASK);
}

bool is_punctuation_beside_letter(char32_t character) {
  return has_category(character, U_GC_P_MASK & ~(U_GC_PD_MASK | U_GC_PC_MASK));
}

bool is_combining_mark(char32_t character) {
  return has_category(character, U_GC_M_MASK);
}

bool is_chinese_or_japanese(char32_t character) {
  constexpr char32_t first_radical = 0x2e80;
  constexpr std::array scripts{USCRIPT_HAN, USCRIPT_HIRAGANA, USCRIPT_KATAKANA, USCRIPT_BOPOMOFO};
  const auto code = static_cast<UChar32>(character);
  const auto is_used_in = [&](UScriptCode script) { return uscript_hasScript(code, script) != 0; };
  return character >= first_radical &&
         (u_getIntPropertyValue(code, UCHAR_EAST_ASIAN_WIDTH) == U_EA_FULLWIDTH ||
          std::ranges::any_of(scripts, is_used_in));
}

// Fonts turn the characters of the classes Tu and Tr by their `vert` feature.
bool is_upright_when_vertical(char32_t character) {
  return u_getIntPropertyValue(static_cast<UChar32>(character), UCHAR_VERTICAL_ORIENTATION) !=
         U_VO_ROTATED;
}

bool takes_emphasis_mark(char32_t character) {
  const bool is_symbol_like = is_one_of(character, U"#%&@§¶‰‱⁊⁋⁓〽");
  return is_symbol_like || !has_category(character, U_GC_Z_MASK | U_GC_CC_MASK | U_GC_CF_MASK |
                                                        U_GC_CN_MASK | U_GC_P_MASK);
}

EmojiPresentation presentation_of(std::u32string_view cluster, EmojiPreference preference) {
  const char32_t second = cluster.size() > 1 ? cluster[1] : 0;
  if (second == emoji_selector) {
    return EmojiPresentation::emoji_on_request;
  }
  if (second == text_selector || preference == EmojiPreference::text) {
    return EmojiPresentation::text;
  }
  const bool is_emoji = has_property(cluster.front(), UCHAR_EMOJI_PRESENTATION) ||
                        has_property(second, UCHAR_EMOJI_MODIFIER);
  const bool is_asked_for = preference == EmojiPreference::emoji
                                ? has_property(cluster.front(), UCHAR_EMOJI)
                                : preference == EmojiPreference::unicode && is_emoji;
  if (is_asked_for) {
    return EmojiPresentation::emoji_on_request;
  }
  return is_emoji ? EmojiPresentation::emoji_by_default : EmojiPresentation::text;
}

}  // namespace panto::text
