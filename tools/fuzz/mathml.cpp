// The content of a `math` element, in a font that has a MATH table or in one that has none.
#include "base/strings.hpp"
#include "fuzz.hpp"
#include "math_font.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  static const std::string font = math_font(stretching_table());
  const std::string formula = concat(
      input.size() % 2 == 0 ? "<style>@font-face { font-family: M; src: url(m) }</style>" : "",
      "<math xmlns='http://www.w3.org/1998/Math/MathML' style='font-family: M, serif'>", input,
      "</math>");
  if (const std::optional<Document> document =
          load(in_foreign_object(formula), [](std::string_view /*url*/) { return font; })) {
    succeeded(document->render(small_picture(input)));
  }
}

}  // namespace panto::fuzz
