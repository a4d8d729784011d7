#include "css/media.hpp"

#include <string_view>

#include "css/tokenizer.hpp"
#include "testing/catch.hpp"

namespace panto::css {
namespace {

bool holds_on_dark_screen(std::string_view queries) {
  return matches_media(TokenList(queries).tokens(), {{400, 300}, 2, ColorScheme::dark});
}

TEST_CASE("Media queries that hold") {
  const std::string_view queries = GENERATE(
      "", "all", "only SCREEN", "not print", "print, screen", "nonsense(, screen), screen",
      "(width)", "(width: 400px)", "(min-width: 25em) and (max-height: 300px)", "(width >= 400px)",
      "(300px < width <= calc(200px * 2))", "(500px > width)", "(aspect-ratio: 4/3)",
      "(min-aspect-ratio: 1)", "(orientation: landscape)", "(resolution: 192dpi)",
      "(-webkit-min-device-pixel-ratio: 1.5)", "(color)", "(prefers-color-scheme: dark)",
      "not (prefers-reduced-motion)", "not (monochrome)", "(nonsense) or (width)",
      "screen and (not (width < 1px))", "not print and (nonsense)");
  CAPTURE(queries);
  CHECK(holds_on_dark_screen(queries));
}

TEST_CASE("Media queries that are false, unknown or invalid") {
  const std::string_view queries = GENERATE(
      "print", "not all", "(width > 400px)", "(max-width: 399px)", "(width: 400)", "(min-width)",
      "(1px < width > 2px)", "(width > = 1px)", "(prefers-color-scheme: light)", "(nonsense)",
      "not (nonsense)", "not (orientation: sideways)", "screen and", "screen (width)", "not only",
      "screen and (width) or (height)", "(width) and (height) or (color)", ",");
  CAPTURE(queries);
  CHECK_FALSE(holds_on_dark_screen(queries));
}

}  // namespace
}  // namespace panto::css
