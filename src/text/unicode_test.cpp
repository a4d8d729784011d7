#include "text/unicode.hpp"

#include "base/utf8.hpp"
#include "testing/catch.hpp"
#include "text/case_mapping.hpp"
#include "text/language.hpp"

namespace panto::text {

TEST_CASE("a grapheme cluster holds what extends its first character") {
  const auto [text, length] = GENERATE(table<std::u32string, std::size_t>({
      {U"ab", 1},
      {U"e\u0301\u0323b", 3},
      {U"\u1100\u1161\u11a8a", 3},
      {U"\U0001f1e9\U0001f1ea\U0001f1eb\U0001f1f7", 2},
      {U"\U0001f469\U0001f3fd\u200d\U0001f680\U0001f680", 4},
      {U"a\u200db", 2},
      {U"a\u200d\U0001f680", 2},
      {U"\u0e19\u0e33\u0e32", 2},
      {U"\uac00\u11a8\uac00", 2},
      {U"\n\u0301", 1},
  }));
  CHECK(cluster_end(text, 0) == length);
}

TEST_CASE("ideographs and kana stand upright, and letters do not") {
  CHECK(is_upright_when_vertical(U'漢'));
  CHECK(is_upright_when_vertical(U'ー'));
  CHECK_FALSE(is_upright_when_vertical(U'A'));
  CHECK_FALSE(is_upright_when_vertical(U'ｱ'));
}

TEST_CASE("case mapping follows SpecialCasing.txt and the rules of languages") {
  const auto [map, language, text, mapped] =
      GENERATE(table<decltype(&to_upper_case), std::string, std::string, std::string>({
          {to_upper_case, "", "éßﬃ", "ÉSSFFI"},
          {to_upper_case, "", "ǰᾳ", "J\u030cΑΙ"},
          {to_upper_case, "tr-TR", "iı", "İI"},
          {to_upper_case, "", "Αθήνα", "ΑΘΉΝΑ"},
          {to_upper_case, "el", "Αθήνα άι", "ΑΘΗΝΑ ΑΪ"},
          {to_lower_case, "", "ΟΔΟΣ ΚΟΣΜΟΣ Σ", "οδος κοσμος σ"},
          {to_lower_case, "AZ", "Iİ", "ıi"},
          {to_lower_case, "en", "Iİ", "ii\u0307"},
          {to_lower_case, "lt", "Ì", "i\u0307\u0300"},
          {to_title_case, "", "ǆeP", "ǅeP"},
          {to_title_case, "", "ﬁn", "Fin"},
          {to_title_case, "", "გამა", "გამა"},
          {to_title_case, "nl", "ijs", "IJs"},
      }));
  CHECK(encode_utf8(map(decode_utf8(text), language)) == mapped);
}

TEST_CASE("an emoji is a picture by default, by a selector or by preference") {
  using enum EmojiPresentation;
  CHECK(presentation_of(U"\U0001f9e0") == emoji_by_default);
  CHECK(presentation_of(U"\U0001f321") == text);
  CHECK(presentation_of(U"\u2764\ufe0f") == emoji_on_request);
  CHECK(presentation_of(U"\u2764", EmojiPreference::emoji) == emoji_on_request);
  CHECK(presentation_of(U"\u2764\ufe0e", EmojiPreference::emoji) == text);
  CHECK(presentation_of(U"\U0001f9e0", EmojiPreference::text) == text);
}

TEST_CASE("a language's script comes before its region") {
  const auto [tag, tradition] = GENERATE(table<std::string, std::string>({
      {"zh", "zh-cn"},
      {"zh-Hant", "zh-tw"},
      {"zh-Hant-HK", "zh-hk"},
      {"zh-Hans-HK", "zh-cn"},
      {"zh_TW", "zh-tw"},
      {"JA-JP", "ja"},
      {"en-HK", ""},
  }));
  CHECK(han_tradition(tag) == tradition);
}

}  // namespace panto::text
