#include "base/report.hpp"

#include "testing/catch.hpp"

namespace panto {
namespace {

TEST_CASE("A warning is kept once, with its first place") {
  const Source source("a.svg", "one\ntwo");
  Report report;
  report.add(Code::invalid_value, {&source, 5}, "bad");
  report.add(Code::invalid_value, {&source, 0}, "bad");
  CHECK(report.warnings() == std::vector<Diagnostic>{{Code::invalid_value, "bad", "a.svg", 2, 2}});
}

TEST_CASE("A flood of warnings is cut off with one last notice") {
  Report report;
  for (std::size_t i = 0; i < 2 * Report::capacity; ++i) {
    report.add(Code::invalid_value, {}, std::to_string(i));
  }
  CHECK(report.warnings().size() == Report::capacity + 1);
}

}  // namespace
}  // namespace panto
