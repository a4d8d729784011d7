#include "base/source.hpp"

#include "testing/catch.hpp"

namespace panto {
namespace {

TEST_CASE("Every kind of line end counts once") {
  const Source source("", "a\nb\r\nc\rd");
  CHECK(source.locate(2) == LineAndColumn{2, 1});
  CHECK(source.locate(5) == LineAndColumn{3, 1});
  CHECK(source.locate(7) == LineAndColumn{4, 1});
}

TEST_CASE("Columns count characters, however long the line") {
  std::string text;
  for (int i = 0; i < 3000; ++i) {
    text += "é";
  }
  const Source source("", text);
  CHECK(source.locate(5000) == LineAndColumn{1, 2501});
  CHECK(source.locate(1'000'000) == LineAndColumn{1, 3001});
}

}  // namespace
}  // namespace panto
