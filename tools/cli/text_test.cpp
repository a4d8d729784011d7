#include "text.hpp"

#include "testing/catch.hpp"

namespace panto::cli {

TEST_CASE("Text cannot steer a terminal or break out of JSON") {
  const auto [text, shown, json] = GENERATE(table<std::string, std::string, std::string>({
      {"café 🙂", "café 🙂", "\"café 🙂\""},
      {"a\"b\\c", "a\"b\\c", R"("a\"b\\c")"},
      {"\x1b[2J\n", R"(\x1b[2J\x0a)", R"("\u001b[2J\u000a")"},
      {"\xc2\x9b", R"(\u009b)", R"("\u009b")"},
      {"\xe2\x80\xa8", R"(\u2028)", R"("\u2028")"},
      {"\xff\xc3", R"(\xff\xc3)", R"("\ufffd\ufffd")"},
      {"\xc0\x9b", R"(\xc0\x9b)", R"("\ufffd\ufffd")"},
      {"\xed\xa0\x80", R"(\xed\xa0\x80)", R"("\ufffd\ufffd\ufffd")"},
  }));
  CHECK(printable(text) == shown);
  CHECK(json_string(text) == json);
}

TEST_CASE("Long text is cut between characters") {
  CHECK(abridged(std::string(99, 'a') + "é") == std::string(99, 'a') + "é");
  CHECK(abridged(std::string(99, 'a') + "éé") == std::string(99, 'a') + "é...");
}

TEST_CASE("Numbers are short and have no negative zero") {
  CHECK(number_text(-0.0) == "0");
  CHECK(number_text(1.0 / 3) == "0.333333");
  CHECK(number_text(0.1 + 0.2, 14) == "0.3");
}

TEST_CASE("Columns line up by characters") {
  CHECK(tabulate({{"é", "1"}, {"abc", "22"}}, " ") == " é    1\n abc  22\n");
}

}  // namespace panto::cli
