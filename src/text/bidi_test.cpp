#include "text/bidi.hpp"

#include "testing/catch.hpp"

namespace panto::text {

TEST_CASE("characters get their embedding levels") {
  const auto [text, base, expected] =
      GENERATE(table<std::u32string, Direction, std::vector<BidiLevel>>({
          {U"", Direction::rtl, std::vector<BidiLevel>()},
          {U"a b", Direction::ltr, {0, 0, 0}},
          {U"a b!", Direction::rtl, {2, 2, 2, 1}},
          {U"aא1ב!", Direction::ltr, {0, 1, 2, 1, 0}},
          {U"a(b)", Direction::rtl, {2, 2, 2, 2}},
      }));
  CHECK(bidi_levels(text, base, Task()) == expected);
}

TEST_CASE("only a paragraph with very many brackets is resolved in parts") {
  const auto last_level_of_isolate = [](const std::u32string& content) {
    return bidi_levels(U"\u2067" + content + U"-", Direction::ltr, Task()).back();
  };
  CHECK(last_level_of_isolate(std::u32string(100'000, U'-')) == 1);
  CHECK(last_level_of_isolate(std::u32string(5000, U')')) == 1);
  CHECK(last_level_of_isolate(std::u32string(6000, U')')) == 0);
}

TEST_CASE("runs are reversed level by level") {
  using Order = std::vector<std::size_t>;
  CHECK(visual_order({}).empty());
  CHECK(visual_order(std::vector<BidiLevel>{0, 1, 2, 2, 1, 0}) == Order{0, 4, 2, 3, 1, 5});
  CHECK(visual_order(std::vector<BidiLevel>{2, 2, 1}) == Order{2, 0, 1});
}

}  // namespace panto::text
