#include "style/counter_styles/counter_styles.hpp"

#include <limits>

#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

std::string counter_marker(std::string_view name, int value, std::string_view sheet = {}) {
  const StyledDocument styled(with_sheet(sheet, ""));
  std::string text;
  for (const std::string_view part : CounterStyles(styled.cascade).marker_text(name, value)) {
    text += part;
  }
  return text;
}

std::string custom_marker(std::string_view descriptors, int value) {
  return counter_marker("x", value, concat("@counter-style x { suffix: ''; ", descriptors, " }"));
}

TEST_CASE("Predefined counter styles write the specification's examples", "[counter-styles]") {
  CHECK(counter_marker("decimal", std::numeric_limits<int>::min()) == "-2147483648. ");
  CHECK(counter_marker("decimal-leading-zero", 7) == "07. ");
  CHECK(counter_marker("decimal-leading-zero", -7) == "-7. ");
  CHECK(counter_marker("UPPER-ROMAN", 1994) == "MCMXCIV. ");
  CHECK(counter_marker("lower-roman", 4000) == "4000. ");
  CHECK(counter_marker("lower-latin", 28) == "ab. ");
  CHECK(counter_marker("lower-alpha", 0) == "0. ");
  CHECK(counter_marker("armenian", 99) == "ՂԹ. ");
  CHECK(counter_marker("georgian", 98) == "ჟჱ. ");
  CHECK(counter_marker("hebrew", 15) == "\u05d8\u05d5. ");
  CHECK(counter_marker("persian", 10) == "\u06f1\u06f0. ");
  CHECK(counter_marker("katakana", 49) == "アア、");
  CHECK(counter_marker("japanese-informal", 6001) == "六千一、");
  CHECK(counter_marker("korean-hangul-formal", 11) == "일십일, ");
  CHECK(counter_marker("simp-chinese-informal", 11) == "十一、");
  CHECK(counter_marker("simp-chinese-informal", -6001) == "负六千零一、");
  CHECK(counter_marker("trad-chinese-formal", 100) == "壹佰、");
  CHECK(counter_marker("cjk-ideographic", 10000) == "一〇〇〇〇、");
  CHECK(counter_marker("ethiopic-numeric", 100) == "፻/ ");
  CHECK(counter_marker("ethiopic-numeric", 78010092) == "፸፰፻፩፼፺፪/ ");
  CHECK(counter_marker("unheard-of", 3) == "3. ");
}

TEST_CASE("Each counter system counts in its own way", "[counter-styles]") {
  CHECK(custom_marker("system: cyclic; symbols: a b c", -1) == "b");
  CHECK(custom_marker("system: fixed 5; symbols: a b", 6) == "b");
  CHECK(custom_marker("system: fixed 5; symbols: a b", 7) == "7");
  CHECK(custom_marker("symbols: a b", 5) == "aaa");
  CHECK(custom_marker("symbols: a", 1000) == "1000");
  CHECK(custom_marker("system: alphabetic; symbols: a b", 7) == "aaa");
  CHECK(custom_marker("system: numeric; symbols: o i", 6) == "iio");
  CHECK(custom_marker("system: additive; additive-symbols: 5 v, 2 d, 0 z", 9) == "vdd");
  CHECK(custom_marker("system: additive; additive-symbols: 5 v, 2 d, 0 z", 0) == "z");
  CHECK(custom_marker("system: additive; additive-symbols: 5 v, 2 d, 0 z", 8) == "8");
}

TEST_CASE("Counter descriptors sign, pad and bound a value", "[counter-styles]") {
  CHECK(custom_marker("system: extends decimal; negative: '(' ')'; pad: 5 '0'", -2) == "(002)");
  CHECK(custom_marker("system: extends upper-roman; prefix: '#'", 4) == "#IV");
  const std::string_view bounded = "symbols: a; range: infinite 2, 5 5; fallback: lower-roman";
  CHECK(custom_marker(bounded, 4) == "iv");
  CHECK(custom_marker(bounded, 5) == "aaaaa");
  const std::string_view overlapping = "system: cyclic; symbols: a; range: 9 9, 3 4, 1 7";
  CHECK(custom_marker(overlapping, 6) == "a");
  CHECK(custom_marker(overlapping, 8) == "8");
}

TEST_CASE("Counter styles that go round in circles end at decimal", "[counter-styles]") {
  CHECK(custom_marker("system: fixed; symbols: a; fallback: x", 2) == "2");
  CHECK(counter_marker("a", 2,
                       "@counter-style a { system: extends b; prefix: a }"
                       "@counter-style b { system: extends a; suffix: b }") == "a2. ");
}

TEST_CASE("A valid rule redefines any counter style but the basic ones", "[counter-styles]") {
  CHECK(counter_marker("thai", 1, "@counter-style thai { symbols: t }") == "t. ");
  CHECK(counter_marker("decimal", 1, "@counter-style decimal { symbols: t }") == "1. ");
  CHECK(custom_marker("system: numeric; symbols: t", 1) == "1. ");
  CHECK(custom_marker("system: additive; additive-symbols: 1 a, 2 b", 1) == "1. ");
}

TEST_CASE("Only the names of predefined styles ignore case in a rule", "[counter-styles]") {
  const auto marker = [](std::string_view defined, std::string_view used) {
    return counter_marker(used, 1, concat("@counter-style ", defined, " {symbols: x}"));
  };
  CHECK(marker("LOWER-ROMAN", "lower-roman") == "x. ");
  CHECK(marker("lower-roman", "Lower-Roman") == "x. ");
  CHECK(marker("Mine", "Mine") == "x. ");
  CHECK(marker("Mine", "mine") == "1. ");
  CHECK(marker("DECIMAL", "decimal") == "1. ");
}

}  // namespace
}  // namespace panto::style
