#include "css/values/numeric.hpp"

#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "css/tokenizer.hpp"
#include "css/values/easing.hpp"
#include "css/values/position.hpp"
#include "testing/catch.hpp"

namespace panto::css {
namespace {

template <class Parse>
Parsed<Parse> read_whole_value(std::string_view text, Parse parse,
                               Syntax syntax = Syntax::style_sheet) {
  const TokenList tokens(text);
  ParserContext context(syntax);
  return parse_whole(Reader(tokens.cursor(), context), parse);
}

TEST_CASE("Lengths and math functions resolve against 200 pixels, and survive serialising") {
  const auto [text, pixels] = GENERATE(table<std::string_view, double>({
      {"0", 0},
      {"1in", 96},
      {"2.54CM", 96},
      {"40Q", 96 / 2.54},
      {"3pt", 4},
      {"1pc", 16},
      {"2em", 32},
      {"1ex", 8},
      {"25%", 50},
      {"calc(50% - 3 * 2px)", 94},
      {"calc((1px + 2px) / 2)", 1.5},
      {"calc(10px * 1em / 8px)", 20},
      {"min(10%, 30px, 15px)", 15},
      {"calc(2 * max(10%, 5px) - 1px)", 39},
      {"clamp(10px, 1%, 20px)", 10},
      {"clamp(none, 50%, 20px)", 20},
      {"clamp(30px, 1px, 20px)", 30},
      {"round(7px, 5px)", 5},
      {"round(up, 3%, 5px)", 10},
      {"round(to-zero, -7px, 5px)", -5},
      {"mod(-7px, 5px)", 3},
      {"rem(-7px, 5px)", -2},
      {"abs(1px - 10%)", 19},
      {"hypot(3px, 2%)", 5},
      {"calc(10px * sign(-1%))", -10},
      {"calc(10px * sin(30deg))", 5},
      {"calc(10px * cos(pi))", -10},
      {"calc(1px * pow(2, 5) * log(8, 2) / sqrt(9) * exp(0))", 32},
      {"calc(1px * atan2(1%, 2px) / 1deg)", 45},
      {"calc(NaN * 1px)", 0},
  }));
  CAPTURE(text);
  const Length length = read_whole_value(text, take_length_percentage).value();
  CHECK(length.resolve(200) == Approx(pixels));
  CHECK(read_whole_value(serialize(length), take_length_percentage).value().resolve(200) ==
        Approx(pixels));
}

TEST_CASE("Lengths of the wrong type or form are refused") {
  const std::string_view text = GENERATE(
      "1", "1pz", "1deg", "calc(1px+ 2px)", "calc(1px + 2)", "calc(1px * 1px)", "calc(0)", "calc()",
      "min(1px, 1s)", "calc(1px 2px)", "sqrt(4px)", "clamp(1px, 2px)", "round(1px)", "pi");
  CAPTURE(text);
  CHECK_FALSE(read_whole_value(text, take_length_percentage));
}

TEST_CASE("A written value outside its range is invalid, and a calculated one is clamped") {
  CHECK_FALSE(read_whole_value("-1px", take_non_negative_length));
  CHECK(read_whole_value("calc(-1px)", take_non_negative_length) == Length());
  const Length mixed =
      read_whole_value("calc(10% - 5px)", take_non_negative_length_percentage).value();
  CHECK(mixed.resolve(10) == 0);
  CHECK(mixed.resolve(100) == 5);
  CHECK_FALSE(read_whole_value("1.5", take_integer));
  CHECK(read_whole_value("calc(1.5)", take_integer) == 2);
  CHECK(read_whole_value("calc(infinity)", take_integer) == std::numeric_limits<int>::max());
}

TEST_CASE("Only attributes may leave out units") {
  CHECK(read_whole_value("7", take_length, Syntax::attribute) == Length::from_pixels(7));
  CHECK(read_whole_value("7", take_angle, Syntax::attribute) == Angle{7});
  CHECK_FALSE(read_whole_value("7", take_angle_or_zero));
  CHECK(read_whole_value("0.25turn", take_angle) == Angle{90});
  CHECK(read_whole_value("500ms", take_time) == Time{0.5});
}

TEST_CASE("A parser's context knows whether a value was relative") {
  const auto [text, is_relative] = GENERATE(table<std::string_view, bool>(
      {{"calc(1px + 5%)", false}, {"1em", true}, {"1dvh", true}, {"1mm", true}}));
  const TokenList tokens(text);
  ParserContext context;
  REQUIRE(parse_whole(Reader(tokens.cursor(), context), take_length_percentage));
  CHECK(context.is_relative() == is_relative);
}

TEST_CASE("Positions are measured from the top left") {
  const auto [text, computed] = GENERATE(table<std::string_view, std::string_view>({
      {"top", "50% 0%"},
      {"bottom right", "100% 100%"},
      {"3px", "3px 50%"},
      {"left 3px", "0% 3px"},
      {"bottom 2px left 10%", "10% calc(100% - 2px)"},
      {"top 3px", "invalid"},
      {"left right", "invalid"},
  }));
  const std::optional<LengthPair> position = read_whole_value(text, take_position);
  CHECK((position ? serialize(*position) : "invalid") == computed);
}

TEST_CASE("Easing functions map progress") {
  const auto [text, progress, eased] = GENERATE(table<std::string_view, double, double>({
      {"linear", 0.3, 0.3},
      {"ease-in-out", 0.5, 0.5},
      {"ease", 0.5, 0.8024034},
      {"cubic-bezier(0.5, 1, 0.5, 1)", -1, -2},
      {"steps(4)", 0.6, 0.5},
      {"steps(4, start)", 0.6, 0.75},
      {"steps(3, jump-none)", 0.5, 0.5},
      {"steps(3, jump-both)", 0, 0.25},
      {"step-end", 1, 1},
      {"linear(0, 0.8, 1)", 0.25, 0.4},
      {"linear(0, 1 20% 60%, 0)", 0.8, 0.5},
      {"linear(0, 2)", 1.5, 3},
  }));
  CAPTURE(text);
  const Easing easing = read_whole_value(text, take_easing).value();
  CHECK(ease(easing, progress) == Approx(eased));
  CHECK(read_whole_value(serialize(easing), take_easing) == easing);
}

TEST_CASE("Easing functions have their ranges, and a step has two sides") {
  for (const std::string_view text :
       {"cubic-bezier(2, 0, 0, 0)", "steps(0)", "steps(1, jump-none)", "linear(1)"}) {
    CHECK_FALSE(read_whole_value(text, take_easing));
  }
  CHECK(ease(Steps{1, StepPosition::jump_start}, 0, StepSide::before) == 0);
  CHECK(ease(Steps{1, StepPosition::jump_start}, 0, StepSide::after) == 1);
}

TEST_CASE("Only the terms that wait for a percentage count against the most that are supported") {
  const auto is_valid = [](std::string_view term, int count) {
    std::string text = "max(1px";
    for (int i = 0; i < count; ++i) {
      text += concat(", ", term);
    }
    return read_whole_value(text + ")", take_length_percentage).has_value();
  };
  CHECK(is_valid("1%", 500));
  CHECK_FALSE(is_valid("1%", 600));
  CHECK(is_valid("1px", 600));
}

}  // namespace
}  // namespace panto::css
