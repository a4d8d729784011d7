#include "postscript/syntax.hpp"

#include "testing/catch.hpp"

namespace panto::postscript {

TEST_CASE("A box grows to whole numbers, and an empty one is all zeros") {
  CHECK(whole_box({0.5, -1.5, 2.25, 3}) == "0 -2 3 3");
  CHECK(whole_box({}) == "0 0 0 0");
}

TEST_CASE("ASCII85 spells four bytes in five digits, and fewer in one more than they are") {
  CHECK(ascii85("Man is d") == "9jqo^BlbD-");
  CHECK(ascii85("sure.") == "F*2M7/c");
  CHECK(ascii85("\xff\xff\xff\xff") == "s8W-!");
}

TEST_CASE("no line of ASCII85 looks like a comment") {
  const std::string text = ascii85(std::string(200, '\x0d'));
  CHECK(text.starts_with(" %"));
  CHECK(text.find("\n %") != std::string::npos);
  CHECK(text.find("\n%") == std::string::npos);
}

TEST_CASE("a string is ASCII, and is cut between characters") {
  CHECK(ascii_string("a(é)", 99) == R"((a\050\303\251\051))");
  CHECK(ascii_string("aé", 10) == "(a)");
}

TEST_CASE("lines are broken at spaces, across pieces") {
  LineBreaker breaker;
  CHECK(breaker.broken(std::string(119, 'a')) == std::string(119, 'a'));
  CHECK(breaker.broken(" b c d") == " b\nc d");
}

}  // namespace panto::postscript
