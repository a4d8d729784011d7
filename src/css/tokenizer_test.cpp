#include "css/tokenizer.hpp"

#include <array>
#include <string>
#include <string_view>

#include "base/number.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::css {
namespace {

/// Each token as "type:text", with the number of a numeric token and the size of a block.
std::string spell_tokens(std::string_view text) {
  constexpr std::array<std::string_view, 21> names{
      "end",    "space",   "ident",     "at",       "hash",        "string",    "url",
      "number", "percent", "dimension", "delim",    "colon",       "semicolon", "comma",
      "cdo",    "cdc",     "error",     "function", "parentheses", "brackets",  "braces"};
  const TokenList list(text);
  std::string spelled;
  for (const Token& token : list.tokens()) {
    spelled += concat(spelled.empty() ? "" : " ", names.at(static_cast<std::size_t>(token.type)));
    if (token.type >= TokenType::number && token.type <= TokenType::dimension) {
      spelled += concat(":", format_number(token.number), token.text);
    } else if ((token.type > TokenType::whitespace && token.type <= TokenType::delim) ||
               token.is(TokenType::function)) {
      spelled += concat(":", token.text);
    }
    spelled += token.is_block() ? concat("/", std::to_string(token.inner_size)) : "";
  }
  return spelled;
}

TEST_CASE("Text is cut into the tokens of CSS Syntax 3") {
  const auto [text, tokens] = GENERATE(table<std::string_view, std::string_view>({
      {"a-b --c -d - _e", "ident:a-b space ident:--c space ident:-d space delim:- space ident:_e"},
      {"1e3 1em 1e+ .5% -2.px",
       "number:1000 space dimension:1em space dimension:1e delim:+ space "
       "percent:0.5 space number:-2 delim:. ident:px"},
      {"1-2+3", "number:1 number:-2 number:3"},
      {"a/* b */c/* d", "ident:a ident:c"},
      {"#1a #", "hash:1a space delim:#"},
      {"@media@ 1", "at:media delim:@ space number:1"},
      {"<!-- --> <", "cdo space cdc space delim:<"},
      {R"(\41 b\.\0 )", "ident:Ab.\xef\xbf\xbd"},
      {"'a\\\nb\\'' \"c", "string:ab' space string:c"},
      {"'a\nb", "error space ident:b"},
      {"URL( a\\)b )", "url:a)b"},
      {"url( 'a' )", "function:url/2 string:a space"},
      {"url(a b) c", "error space ident:c"},
      {"url(a(b)c", "error ident:c"},
      {"f([a]b)c", "function:f/3 brackets/1 ident:a ident:b ident:c"},
      {"{(}", "braces/2 parentheses/1 error"},
      {"a\\", "ident:a\xef\xbf\xbd"},
  }));
  CAPTURE(text);
  CHECK(spell_tokens(text) == tokens);
}

TEST_CASE("Tokens know where and how they were written") {
  const Source source("a.css", "a { b: f( 1 ) }");
  const Task task;
  const TokenList list(source.text().substr(4), Position{&source, 4}, task);
  Cursor cursor = list.cursor();
  CHECK(cursor.take().position.offset == 4);
  cursor.take();
  CHECK(cursor.follows_whitespace());
  CHECK(cursor.peek().raw == "f( 1 )");
  CHECK(cursor.contents().peek().position.offset == 10);
}

TEST_CASE("Tokens are written back without comments, and with their blocks closed") {
  CHECK(to_text(TokenList("a /* b */ f(1,  [2 'x'").tokens()) == "a f(1, [2 'x'])");
}

TEST_CASE("The limits on nesting and on tokens bound a text") {
  const auto [limit, within, beyond] = GENERATE(table<Limit, std::string_view, std::string_view>({
      {Limit::nesting, "{([]) ()}", "{([f()])}"},
      {Limit::css_tokens, "a b", "a b;"},
  }));
  TaskOptions options;
  options.limits.set(limit, 3);
  const Task task(options);
  const auto failure_for = [&](std::string_view text) {
    return testing::failure_of([&] { return TokenList(text, {}, task); });
  };
  CHECK_FALSE(failure_for(within));
  CHECK(failure_for(beyond) == Code::limit_exceeded);
}

}  // namespace
}  // namespace panto::css
