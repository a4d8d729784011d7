#include "css/values/color.hpp"

#include <array>
#include <cmath>
#include <string_view>

#include "css/tokenizer.hpp"
#include "css/values/color_space.hpp"
#include "testing/catch.hpp"

namespace panto::css {
namespace {

using ColorBytes = std::array<long, 4>;

ColorBytes bytes_of_color(panto::Color color) {
  return {std::lround(color.red * 255), std::lround(color.green * 255),
          std::lround(color.blue * 255), std::lround(color.alpha * 255)};
}

Color read_color(std::string_view text) {
  const TokenList tokens(text);
  ParserContext context;
  return parse_whole(Reader(tokens.cursor(), context), take_color).value();
}

TEST_CASE("Colours resolve to sRGB, where currentcolor is red") {
  constexpr ColorBytes green{0, 128, 0, 255};
  const auto [text, bytes] = GENERATE_COPY(table<std::string_view, ColorBytes>({
      {"GREEN", green},
      {"#0f08", {0, 255, 0, 136}},
      {"#12345678", {18, 52, 86, 120}},
      {"transparent", {0, 0, 0, 0}},
      {"Canvas", {255, 255, 255, 255}},
      {"rgb(0%, 50%, 0%)", green},
      {"rgba(-5 300 none / 20%)", {0, 255, 0, 51}},
      {"hsl(120deg, 100%, 25.1%)", green},
      {"hsl(-0.25turn 100 50)", {128, 0, 255, 255}},
      {"hwb(120 0% 49.8%)", green},
      {"hwb(0 60% 90%)", {102, 102, 102, 255}},
      {"lab(46.2775% -47.5621 48.5837)", green},
      {"lch(46.2775 67.9892 134.3912)", green},
      {"oklab(51.975% -0.1403 0.10768)", green},
      {"oklch(0.51975 0.17686 142.495)", green},
      {"color(srgb-linear 0 0.21586 0)", green},
      {"color(display-p3 0.21604 0.49418 0.13151)", green},
      {"color(a98-rgb 0.281363 0.498012 0.116746)", green},
      {"color(prophoto-rgb 0.230479 0.395789 0.129968)", green},
      {"color(rec2020 0.235202 0.431704 0.085432)", green},
      {"color(xyz 0.07719 0.15438 0.02573)", green},
      {"color(xyz-d50 0.08312 0.154746 0.020961)", green},
      {"light-dark(green, red)", green},
      {"color-mix(in srgb, red 20%, blue)", {51, 0, 204, 255}},
      {"color-mix(in srgb, red 20%, red 20%)", {255, 0, 0, 102}},
      {"color-mix(in hsl, red, blue)", {255, 0, 255, 255}},
      {"color-mix(in hsl longer hue, red, blue)", {0, 255, 0, 255}},
      {"color-mix(in srgb, rgb(none 0 0), red)", {255, 0, 0, 255}},
      {"color-mix(in srgb, currentcolor 40%, transparent)", {255, 0, 0, 102}},
      {"rgb(from #102030 b calc(g * 2) r / calc(alpha / 5))", {48, 64, 16, 51}},
      {"hsl(from currentcolor calc(h + 120) s l)", {0, 255, 0, 255}},
      {"contrast-color(navy)", {255, 255, 255, 255}},
      {"contrast-color(currentcolor)", {0, 0, 0, 255}},
  }));
  CAPTURE(text);
  const Color color = read_color(text);
  CHECK(bytes_of_color(color.resolve({1, 0, 0, 1})) == bytes);
  CHECK(bytes_of_color(read_color(serialize(color)).resolve({1, 0, 0, 1})) == bytes);
}

TEST_CASE("Malformed colours are refused") {
  const std::string_view text =
      GENERATE("#12345", "#ggg", "greenish", "rgb(1, 2%, 3)", "rgb(1, 2 3)", "rgb(1 2 3 4)",
               "rgb(none, 2, 3)", "hsl(1, 2, 3)", "hwb(1, 2%, 3%)", "color(lab 1 2 3)",
               "rgb(r g b)", "rgb(from red r, g, b)", "color-mix(in srgb longer hue, red, blue)",
               "color-mix(in srgb, red 101%, blue)");
  CAPTURE(text);
  CHECK_FALSE(parse_color(text));
}

TEST_CASE("Colours blend premultiplied, and keep currentcolor") {
  const auto blend = [](std::string_view from, std::string_view to) {
    return bytes_of_color(
        weighted_sum(read_color(from), 0.4, read_color(to), 0.6).value().resolve({0, 0, 1, 1}));
  };
  CHECK(blend("red", "transparent") == ColorBytes{255, 0, 0, 102});
  CHECK(blend("red", "currentcolor") == ColorBytes{102, 0, 153, 255});
  CHECK(blend("black", "oklab(1 0 0)") == bytes_of_color(parse_color("oklab(0.6 0 0)").value()));
}

TEST_CASE("Every space converts back to the colour that it came from") {
  const panto::Color color{0.2F, 0.8F, 0.4F, 0.6F};
  for (int space = 0; space <= static_cast<int>(ColorSpace::oklch); ++space) {
    CHECK(bytes_of_color(to_srgb(convert(from_srgb(color), static_cast<ColorSpace>(space)))) ==
          bytes_of_color(color));
  }
}

TEST_CASE("A colour that waits for currentcolor cannot be of any length") {
  const auto is_valid = [](std::string text, int doublings) {
    for (int i = 0; i < doublings; ++i) {
      text = concat("color-mix(in srgb, ", text, ", ", text, ")");
    }
    return parse_color(text).has_value();
  };
  CHECK(is_valid("currentcolor", 6));
  CHECK_FALSE(is_valid("currentcolor", 7));
  CHECK(is_valid("red", 7));
}

}  // namespace
}  // namespace panto::css
