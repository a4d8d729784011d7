#include "css/syntax.hpp"

#include <string>
#include <string_view>

#include "base/overloaded.hpp"
#include "css/tokenizer.hpp"
#include "testing/catch.hpp"

namespace panto::css {
namespace {

std::string spell_items(std::string_view text, Contents contents) {
  const Overloaded spell{
      [](const Declaration& one) {
        return concat(one.name, "=", to_text(one.value), one.is_important ? "!" : "");
      },
      [](const AtRule& rule) { return concat("@", rule.name, rule.block ? "{}" : ""); },
      [](const QualifiedRule& rule) { return concat(to_text(rule.prelude), "{}"); },
      [](const Malformed& malformed) { return concat("?", to_text(malformed.tokens)); },
  };
  const TokenList list(text);
  ItemReader reader(list.tokens(), contents);
  std::string spelled;
  while (const std::optional<BlockItem> item = reader.next()) {
    spelled += concat(spelled.empty() ? "" : "|", std::visit(spell, *item));
  }
  return spelled;
}

TEST_CASE("Items are found, and errors cost no more than CSS Syntax 3 says") {
  const auto [contents, text, items] =
      GENERATE(table<Contents, std::string_view, std::string_view>({
          {Contents::sheet, "<!-- a{} @b c; @d{} --> e", "a{}|@b|@d{}|?e"},
          {Contents::sheet, "a{};b{} c{}", "a{}|;b{}|c{}"},
          {Contents::sheet, "a{b:c", "a{}"},
          {Contents::block, "a : b c ;; d:e ! IMPORTANT", "a=b c|d=e!"},
          {Contents::block, "a:b !important c", "a=b !important c"},
          {Contents::block, "a:hover{} b:c; d; e:f", "a:hover{}|b=c|?d|e=f"},
          {Contents::block, "--a:{b:c} d; --e:;", "--a={b:c} d|--e="},
          {Contents::block, "a:f(;); @b{} c:d", "a=f(;)|@b{}|c=d"},
          {Contents::declarations, "a{} b:c; d:e", "?a{} b:c|d=e"},
      }));
  CAPTURE(text);
  CHECK(spell_items(text, contents) == items);
}

}  // namespace
}  // namespace panto::css
