#include "layout/shaped_text/line_breaks.hpp"

#include <string>

#include "base/utf8.hpp"
#include "testing/catch.hpp"

namespace panto::layout {
namespace {

/// With its "|" signs moved to where lines may break.
std::string with_breaks_marked(std::string_view marked, style::LineBreak rules) {
  std::u32string text = decode_utf8(marked);
  std::erase(text, U'|');
  const std::vector<bool> breaks = find_line_breaks(text, rules);
  std::u32string found;
  for (std::size_t index = 0; index < text.size(); ++index) {
    found += breaks[index] ? U"|" : U"";
    found += text[index];
  }
  return encode_utf8(found);
}

TEST_CASE("lines may break where a browser breaks them") {
  const std::string marked =
      GENERATE("", "one |two  |three", "well-|known", "a/b.c", "x |-1 |2-|3", "why?|so",
               "f(x):|[y]", "a\u00a0b", "a\u200b|b", "\u05d0-|\u05d1", "漢|字。|字",
               "🤔|🧪|👍🏽|🇩🇪|🇫🇷", "ระบบ|จะ|ตรวจ|สอบ|ข้อมูล");
  CHECK(with_breaks_marked(marked, style::LineBreak::automatic) == marked);
}

TEST_CASE("line-break says whether small kana and iteration marks may start a line") {
  CHECK(with_breaks_marked("キャ人々", style::LineBreak::strict) == "キャ|人々");
  CHECK(with_breaks_marked("キャ人々", style::LineBreak::automatic) == "キ|ャ|人々");
  CHECK(with_breaks_marked("キャ人々", style::LineBreak::loose) == "キ|ャ|人|々");
}

}  // namespace
}  // namespace panto::layout
