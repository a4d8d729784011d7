#include "text/unicode.hpp"

#include <algorithm>
#include <array>
#include <clocale>
#include <cwctype>
#include <span>

#include "base/strings.hpp"
#include "text/harfbuzz.hpp"
#include "text/web_font.hpp"

namespace panto::text {
namespace {

using Characters = Range<char32_t>;

constexpr char32_t first_combining_mark = 0x300;
constexpr char32_t zero_width_non_joiner = 0x200c;
constexpr char32_t zero_width_joiner = 0x200d;
constexpr char32_t text_selector = 0xfe0e;
constexpr char32_t emoji_selector = 0xfe0f;
constexpr Characters regional_indicators{0x1f1e6, 0x1f1ff};
constexpr Characters skin_tones{0x1f3fb, 0x1f3ff};

// Control characters, the line and paragraph separators, and Default_Ignorable_Code_Point.
constexpr auto invisible_characters = std::to_array<Characters>({
    {0, 0x1f},
    {0x7f, 0x9f},
    {0xad, 0xad},
    {0x34f, 0x34f},
    {0x61c, 0x61c},
    {0x17b4, 0x17b5},
    {0x180b, 0x180f},
    {0x200b, 0x200f},
    {0x2028, 0x202e},
    {0x2060, 0x206f},
    {0xfe00, 0xfe0f},
    {0xfeff, 0xfeff},
    {0xfff0, 0xfff8},
    {0xfffc, 0xfffc},
    {0x1d173, 0x1d17a},
    {0xe0000, 0xe0fff},
});

// What extends a cluster without being a mark: Hangul vowels and finals, the joiners, halfwidth
// voicing signs, skin tones and tags.
constexpr auto other_extenders = std::to_array<Characters>({
    {0x1160, 0x11ff},
    {zero_width_non_joiner, zero_width_joiner},
    {0xd7b0, 0xd7fb},
    {0xff9e, 0xff9f},
    skin_tones,
    {0xe0020, 0xe007f},
});

// The blocks that hold Extended_Pictographic.
constexpr auto pictographs = std::to_array<Characters>({{0x2190, 0x2bff}, {0x1f000, 0x1faff}});

// Emoji_Presentation. From U+1F300 on, the few pictographs that default to text are included.
constexpr auto default_emoji = std::to_array<Characters>({
    {0x231a, 0x231b},   {0x23e9, 0x23ec},    {0x23f0, 0x23f0},   {0x23f3, 0x23f3},
    {0x25fd, 0x25fe},   {0x2614, 0x2615},    {0x2648, 0x2653},   {0x267f, 0x267f},
    {0x2693, 0x2693},   {0x26a1, 0x26a1},    {0x26aa, 0x26ab},   {0x26bd, 0x26be},
    {0x26c4, 0x26c5},   {0x26ce, 0x26ce},    {0x26d4, 0x26d4},   {0x26ea, 0x26ea},
    {0x26f2, 0x26f3},   {0x26f5, 0x26f5},    {0x26fa, 0x26fa},   {0x26fd, 0x26fd},
    {0x2705, 0x2705},   {0x270a, 0x270b},    {0x2728, 0x2728},   {0x274c, 0x274c},
    {0x274e, 0x274e},   {0x2753, 0x2755},    {0x2757, 0x2757},   {0x2795, 0x2797},
    {0x27b0, 0x27b0},   {0x27bf, 0x27bf},    {0x2b1b, 0x2b1c},   {0x2b50, 0x2b50},
    {0x2b55, 0x2b55},   {0x1f004, 0x1f004},  {0x1f0cf, 0x1f0cf}, {0x1f18e, 0x1f18e},
    {0x1f191, 0x1f19a}, regional_indicators, {0x1f201, 0x1f251}, {0x1f300, 0x1f64f},
    {0x1f680, 0x1f6ff}, {0x1f7e0, 0x1f7f0},  {0x1f90c, 0x1f9ff}, {0x1fa70, 0x1faff},
});

// Vertical_Orientation U, Tu and Tr. Fonts turn the last two by their `vert` feature.
constexpr auto upright_characters = std::to_array<Characters>({
    {0xa7, 0xa7},       {0xa9, 0xa9},       {0xae, 0xae},        {0xb1, 0xb1},
    {0xbc, 0xbe},       {0xd7, 0xd7},       {0xf7, 0xf7},        {0x2ea, 0x2eb},
    {0x1100, 0x11ff},   {0x1401, 0x167f},   {0x18b0, 0x18ff},    {0x2016, 0x2016},
    {0x2020, 0x2021},   {0x2030, 0x2031},   {0x203b, 0x203c},    {0x2042, 0x2042},
    {0x2047, 0x2049},   {0x2051, 0x2051},   {0x20dd, 0x20e4},    {0x2100, 0x2101},
    {0x2103, 0x2109},   {0x210f, 0x210f},   {0x2113, 0x2114},    {0x2116, 0x2117},
    {0x211e, 0x2123},   {0x2135, 0x213f},   {0x2145, 0x218f},    {0x221e, 0x221e},
    {0x2234, 0x2235},   {0x2300, 0x2307},   {0x230c, 0x231f},    {0x2324, 0x232b},
    {0x237d, 0x239a},   {0x23be, 0x23db},   {0x23e2, 0x24ff},    {0x25a0, 0x2619},
    {0x2620, 0x2767},   {0x2776, 0x2793},   {0x2b12, 0x2b2f},    {0x2b50, 0x2b59},
    {0x2bb8, 0x2bff},   {0x2e80, 0xa4cf},   {0xa960, 0xa97f},    {0xac00, 0xd7ff},
    {0xe000, 0xfaff},   {0xfe10, 0xfe1f},   {0xfe30, 0xfe48},    {0xfe50, 0xfe57},
    {0xfe59, 0xfe62},   {0xfe67, 0xfe6f},   {0xff01, 0xff0c},    {0xff0e, 0xff1b},
    {0xff1f, 0xff60},   {0xffe0, 0xffe7},   {0xfffc, 0xfffd},    {0x13000, 0x1467f},
    {0x16fe0, 0x1b2ff}, {0x1d000, 0x1d1ff}, {0x1d2e0, 0x1d37f},  {0x1f000, 0x1f7ff},
    {0x1f900, 0x1faff}, {0x20000, 0x3fffd}, {0xf0000, 0x10fffd},
});

struct CaseExpansion {
  char32_t lower;
  std::u32string_view upper;
};

// From SpecialCasing.txt: the sharp s and the ligatures.
constexpr auto upper_case_expansions = std::to_array<CaseExpansion>({
    {U'ß', U"SS"},
    {U'ŉ', U"ʼN"},
    {U'և', U"ԵՒ"},
    {U'ﬀ', U"FF"},
    {U'ﬁ', U"FI"},
    {U'ﬂ', U"FL"},
    {U'ﬃ', U"FFI"},
    {U'ﬄ', U"FFL"},
    {U'ﬅ', U"ST"},
    {U'ﬆ', U"ST"},
});

bool is_among(std::span<const Characters> sorted, char32_t character) {
  const auto found = std::ranges::lower_bound(sorted, character, {}, &Characters::last);
  return found != sorted.end() && found->contains(character);
}

hb_unicode_general_category_t category_of(char32_t character) {
  return hb().unicode_general_category(hb().unicode_funcs_get_default(), character);
}

bool has_dotless_i(std::string_view language) {
  const std::string_view primary = language.substr(0, language.find('-'));
  return equals_ignoring_case(primary, "tr") || equals_ignoring_case(primary, "az");
}

/// The C library's simple case mappings, whatever locale the process has chosen.
char32_t map_case(char32_t character, wint_t (*mapping)(wint_t, locale_t)) {
  static const locale_t unicode = [] {
    const locale_t found = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return found != nullptr ? found : newlocale(LC_CTYPE_MASK, "C", nullptr);
  }();
  return mapping(character, unicode);
}

}  // namespace

std::size_t cluster_end(std::u32string_view text, std::size_t start) {
  std::size_t end = start + 1;
  if (end < text.size() && regional_indicators.contains(text[start]) &&
      regional_indicators.contains(text[end])) {
    ++end;
  }
  while (end < text.size() && text[end] >= first_combining_mark &&
         (is_combining_mark(text[end]) || is_among(other_extenders, text[end]) ||
          (text[end - 1] == zero_width_joiner && is_among(pictographs, text[end])))) {
    ++end;
  }
  return end;
}

bool is_invisible(char32_t character) {
  return (character < U' ' || character > U'~') && is_among(invisible_characters, character);
}

bool is_word_separator(char32_t character) {
  return std::u32string_view(U" \u00a0\u1361\U00010100\U00010101\U0001039f\U0001091f")
             .find(character) != std::u32string_view::npos;
}

bool is_letter_or_number(char32_t character) {
  // HarfBuzz lists the letters, the marks and the numbers together.
  const hb_unicode_general_category_t category = category_of(character);
  return category >= HB_UNICODE_GENERAL_CATEGORY_LOWERCASE_LETTER &&
         category <= HB_UNICODE_GENERAL_CATEGORY_OTHER_NUMBER && !is_combining_mark(character);
}

bool is_combining_mark(char32_t character) {
  const hb_unicode_general_category_t category = category_of(character);
  return category == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
         category == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK ||
         category == HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK;
}

bool is_upright_when_vertical(char32_t character) {
  return is_among(upright_characters, character);
}

EmojiPresentation presentation_of(std::u32string_view cluster) {
  const char32_t second = cluster.size() > 1 ? cluster[1] : 0;
  if (second == emoji_selector) {
    return EmojiPresentation::emoji_on_request;
  }
  const bool is_emoji =
      skin_tones.contains(second) ||
      (cluster.front() >= default_emoji.front().first && is_among(default_emoji, cluster.front()));
  return is_emoji && second != text_selector ? EmojiPresentation::emoji_by_default
                                             : EmojiPresentation::text;
}

std::u32string to_upper_case(char32_t character, std::string_view language) {
  if (character == U'i' && has_dotless_i(language)) {
    return U"İ";
  }
  const auto* expansion =
      std::ranges::find(upper_case_expansions, character, &CaseExpansion::lower);
  if (expansion != upper_case_expansions.end()) {
    return std::u32string(expansion->upper);
  }
  return {map_case(character, towupper_l)};
}

std::u32string to_lower_case(char32_t character, std::string_view language) {
  if (character == U'I' && has_dotless_i(language)) {
    return U"ı";
  }
  return {map_case(character, towlower_l)};
}

}  // namespace panto::text
