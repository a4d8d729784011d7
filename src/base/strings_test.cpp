#include "base/strings.hpp"

#include "testing/catch.hpp"

namespace panto {
namespace {

TEST_CASE("Splitting trims each part") {
  using Parts = std::vector<std::string_view>;
  CHECK(split(" a ; b;", ';') == Parts{"a", "b", ""});
  CHECK(split_words("\ta  b\n") == Parts{"a", "b"});
}

TEST_CASE("A quotation cannot steer a terminal or run on") {
  CHECK(quote("a\x1b[2J\u009b") == R"("a\x1b[2J\x9b")");
  CHECK(quote(std::string(500, 'x')) == "\"" + std::string(80, 'x') + "...\"");
}

}  // namespace
}  // namespace panto
