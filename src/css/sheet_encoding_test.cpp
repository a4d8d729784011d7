#include "css/sheet_encoding.hpp"

#include <string>

#include "testing/catch.hpp"

namespace panto::css {
namespace {

using namespace std::string_literals;

std::string read_sheet(std::string bytes, Task& task) {
  return std::string(
      in_utf8(std::make_shared<const Source>("s.css", std::move(bytes)), task)->text());
}

TEST_CASE("A sheet is read by its byte-order mark or its @charset") {
  const auto [bytes, text] = GENERATE(table<std::string, std::string>({
      {".é", ".é"},
      {"\xff\xfe.\0\xe9\0"s, ".é"},
      {"\xfe\xff\0.\0\xe9"s, ".é"},
      {"@charset \"latin1\";.\xe9", "@charset \"latin1\";.é"},
      {"@charset \"UTF-16\";.é", "@charset \"UTF-16\";.é"},
  }));
  Task task;
  CHECK(read_sheet(bytes, task) == text);
  CHECK(task.report().warnings().empty());
}

TEST_CASE("A sheet that is not in its encoding is kept, with a warning at the fault") {
  const auto [bytes, line, column] = GENERATE(table<std::string, int, int>({
      {"a {}\n.caf\xe9 {}", 2, 5},
      {"@charset \"nonesuch\";.é", 1, 1},
  }));
  Task task;
  CHECK(read_sheet(bytes, task) == bytes);
  const std::vector<Diagnostic> warnings = task.report().warnings();
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].code == Code::bad_encoding);
  CHECK(LineAndColumn{warnings[0].line, warnings[0].column} == LineAndColumn{line, column});
}

}  // namespace
}  // namespace panto::css
