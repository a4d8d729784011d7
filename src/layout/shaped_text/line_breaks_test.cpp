#include "layout/shaped_text/line_breaks.hpp"

#include <string>

#include "base/utf8.hpp"
#include "testing/catch.hpp"

namespace panto::layout {
namespace {

TEST_CASE("lines may break where a browser breaks them") {
  const std::string marked =
      GENERATE("one |two  |three", "well-|known", "a/b.c", "x |-1 |2-|3", "why?|so", "f(x):|[y]",
               "a\u00a0b", "a\u200b|b", "漢|字。|字");
  std::u32string text = decode_utf8(marked);
  std::erase(text, U'|');
  const std::vector<bool> breaks = find_line_breaks(text);
  std::u32string found;
  for (std::size_t index = 0; index < text.size(); ++index) {
    found += breaks[index] ? U"|" : U"";
    found += text[index];
  }
  CHECK(encode_utf8(found) == marked);
}

}  // namespace
}  // namespace panto::layout
