#include "reftest/summary.hpp"

#include <string>
#include <vector>

#include "reftest/report.hpp"
#include "streams.hpp"
#include "testing/catch.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::cli {
namespace {

std::vector<TestResult> sample_outcomes() {
  return {{"a/good.svg", TestStatus::passed, "", 0.25},
          {"a/<script>.svg == ../b.svg", TestStatus::failed, "\"x\" & \x01", 0.5},
          {"broken.svg", TestStatus::error, "no file"},
          {"later.svg", TestStatus::skipped},
          {"empty.svg", TestStatus::blank, "blank"}};
}

}  // namespace

TEST_CASE("the closing lines count each result once") {
  CHECK(closing_line(sample_outcomes()) == "2 passed, 2 failed");
  CHECK(asides_line(sample_outcomes()) == "1 blank on both sides, 1 skipped");
}

TEST_CASE("JUnit output keeps a test's text as text") {
  CHECK(junit_xml(sample_outcomes()) == R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="5" failures="1" errors="1" time="0.750">
  <testsuite name="reftests" tests="5" failures="1" errors="1" time="0.750" skipped="1">
    <testcase classname="a" name="good.svg" time="0.250"></testcase>
    <testcase classname="a" name="&#60;script&#62;.svg == ../b.svg" time="0.500">)"
                                        R"(<failure message="&#34;x&#34; &#38; \x01"/></testcase>
    <testcase classname="." name="broken.svg" time="0.000"><error message="no file"/></testcase>
    <testcase classname="." name="later.svg" time="0.000"><skipped message=""/></testcase>
    <testcase classname="." name="empty.svg" time="0.000"><system-out>blank</system-out></testcase>
  </testsuite>
</testsuites>
)");
}

TEST_CASE("the report lists failures first, with their pictures cut to what is painted") {
  const testing::ScratchFolder folder;
  const std::vector<TestResult> outcomes = sample_outcomes();
  const Image empty{100, 100, std::vector<std::uint8_t>(40'000)};
  Image dotted = empty;
  dotted.rgba[(49 * 100 + 59) * 4 + 3] = 255;

  HtmlReport report(folder.path() / "new", outcomes.size(), {});
  report.add_pictures(1, {empty, dotted, Backdrop::white});
  const std::string page = read_bytes(report.finish(outcomes).native());
  CHECK(page.find("&#60;script&#62;.svg") < page.find("good.svg"));
  CHECK(page.find("<script>.svg") == std::string::npos);
  CHECK(page.find("://") == std::string::npos);
  CHECK(page.find("data-pictures=\"pictures/2\"") != std::string::npos);
  for (const std::string kind : {"test", "reference", "difference"}) {
    const Result<Image> picture =
        decode_png(read_bytes((folder.path() / "new/pictures/2-").native() + kind + ".png"));
    REQUIRE(picture);
    CHECK(picture->width == 60);
    CHECK(picture->height == 50);
  }
}

TEST_CASE("a file that cannot be written is an error") {
  const testing::ScratchFolder folder;
  CHECK_THROWS_AS(write_text_file(folder.write("file", "") / "inside.xml", "text"), Failed);
}

}  // namespace panto::cli
