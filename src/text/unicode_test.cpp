#include "text/unicode.hpp"

#include "testing/catch.hpp"

namespace panto::text {

TEST_CASE("a grapheme cluster holds what extends its first character") {
  const auto [text, length] = GENERATE(table<std::u32string, std::size_t>({
      {U"ab", 1},
      {U"e\u0301\u0323b", 3},
      {U"\u1100\u1161\u11a8a", 3},
      {U"\U0001f1e9\U0001f1ea\U0001f1eb\U0001f1f7", 2},
      {U"\U0001f469\U0001f3fd\u200d\U0001f680\U0001f680", 4},
      {U"a\u200db", 2},
  }));
  CHECK(cluster_end(text, 0) == length);
}

TEST_CASE("ideographs and kana stand upright, and letters do not") {
  CHECK(is_upright_when_vertical(U'漢'));
  CHECK(is_upright_when_vertical(U'ー'));
  CHECK_FALSE(is_upright_when_vertical(U'A'));
  CHECK_FALSE(is_upright_when_vertical(U'ｱ'));
}

TEST_CASE("case mapping knows expansions and the Turkish i") {
  CHECK(to_upper_case(U'é') == U"É");
  CHECK(to_upper_case(U'ß') == U"SS");
  CHECK(to_upper_case(U'i', "tr-TR") == U"İ");
  CHECK(to_lower_case(U'Ж') == U"ж");
  CHECK(to_lower_case(U'I', "az") == U"ı");
  CHECK(to_lower_case(U'I', "en") == U"i");
}

}  // namespace panto::text
