#include "geometry/path_data.hpp"

#include <string>

#include "geometry/testing.hpp"
#include "testing/catch.hpp"

namespace panto::testing {
namespace {

PathCommands commands_of(std::string_view data) {
  return parse_path_commands(data).value;
}

TEST_CASE("path data is read in all its spellings") {
  const auto [data, expected] = GENERATE(table<std::string, std::string>({
      {"", ""},
      {" \n\t", ""},
      {"M1,2L3 4z", "M 1 2 L 3 4 z"},
      {"M1 2 3 4 5 6", "M 1 2 L 3 4 L 5 6"},
      {"m1 2 3 4", "m 1 2 l 3 4"},
      {"M.5.5-1-.5", "M 0.5 0.5 L -1 -0.5"},
      {"M+1e2,1E-1h1 2v3", "M 100 0.1 h 1 h 2 v 3"},
      {"M0 0a1 2 3 014 5", "M 0 0 a 1 2 3 0 1 4 5"},
      {"M0 0A1,2,3,1,0-4.5.5", "M 0 0 A 1 2 3 1 0 -4.5 0.5"},
      {"M0 0, L1 1", "M 0 0 L 1 1"},
      {"M0 0c1 2 3 4 5 6s1 2 3 4q1 2 3 4t1 2", "M 0 0 c 1 2 3 4 5 6 s 1 2 3 4 q 1 2 3 4 t 1 2"},
  }));
  const ParsedPathData<PathCommands> parsed = parse_path_commands(data);
  CHECK(serialize_path(parsed.value) == expected);
  CHECK_FALSE(parsed.error_offset);
  CHECK(parse_path(data).value == to_path(parsed.value));
  CHECK(commands_of(expected) == parsed.value);
}

TEST_CASE("path data counts up to its first error") {
  const auto [data, kept, offset] = GENERATE(table<std::string, std::string, std::size_t>({
      {"L1 1", "", 0},
      {"  5", "", 2},
      {"M1", "", 2},
      {"M,1 1", "", 1},
      {"M1 1 L2 2 3", "M 1 1 L 2 2", 11},
      {"M1 1 L2,,2", "M 1 1", 8},
      {"M1 1 z 5 5", "M 1 1 z", 7},
      {"M1 1 x 2 2", "M 1 1", 5},
      {"M1 1 A1 1 0 2 0 5 5", "M 1 1", 12},
      {"M1 1 L", "M 1 1", 6},
  }));
  const ParsedPathData<PathCommands> parsed = parse_path_commands(data);
  CHECK(serialize_path(parsed.value) == kept);
  CHECK(parsed.error_offset == offset);
  CHECK(parse_path(data).error_offset == offset);
}

TEST_CASE("relative and smooth commands draw what their plain twins do") {
  const auto [data, twin] = GENERATE(table<std::string, std::string>({
      {"m1 1h2v3l-1 1", "M1 1L3 1L3 4L2 5"},
      {"M1 1h2zl0 5", "M1 1L3 1ZM1 1L1 6"},
      {"M1 1h2zm1 1h1", "M1 1L3 1ZM2 2L3 2"},
      {"M0 0C0 1 1 2 2 2S4 3 4 4", "M0 0C0 1 1 2 2 2C3 2 4 3 4 4"},
      {"M0 0Q3 0 3 3T6 6", "M0 0Q3 0 3 3Q3 6 6 6"},
      {"M0 0Q3 0 3 3S4 3 4 4", "M0 0Q3 0 3 3C3 3 4 3 4 4"},
      {"M0 0C0 1 1 2 2 2T5 5", "M0 0C0 1 1 2 2 2Q2 2 5 5"},
      {"M0 0A0 5 0 0 0 3 3", "M0 0L3 3"},
      {"M1 1a-5 -5 0 0 1 3 3", "M1 1A5 5 0 0 1 4 4"},
  }));
  CHECK(path_of(data) == path_of(twin));
  CHECK(to_path(to_absolute(commands_of(data))) == path_of(twin));
}

TEST_CASE("paths with the same commands interpolate and add") {
  const PathCommands from = commands_of("m10 10 h10 a5 5 0 0 0 10 0 z");
  const PathCommands to = commands_of("M20 30 H60 A15 5 90 1 1 70 30 Z");
  CHECK(serialize_path(interpolate_paths(from, to, 0.25).value()) ==
        "M 12.5 15 H 30 A 7.5 5 22.5 0 0 40 15 Z");
  CHECK(serialize_path(interpolate_paths(from, to, 0.5).value()) ==
        "M 15 20 H 40 A 10 5 45 1 1 50 20 Z");
  CHECK(serialize_path(add_paths(from, to, 2).value()) == "M 50 70 H 140 A 35 15 180 1 1 170 70 Z");
  CHECK_FALSE(interpolate_paths(commands_of("M0 0H1"), commands_of("M0 0V1"), 0.5));
  CHECK_FALSE(add_paths(commands_of("M0 0H1"), commands_of("M0 0")));
}

}  // namespace
}  // namespace panto::testing
