#include "convert/frame_range.hpp"

#include "command.hpp"
#include "testing/catch.hpp"

namespace panto::cli {

TEST_CASE("A range of frames leaves out its end") {
  CHECK(parse_frame_range("auto") == FrameRange{});
  CHECK(parse_frame_range("0.5..1500ms") == FrameRange{0.5, 1.5});
  CHECK_THROWS_AS(parse_frame_range(GENERATE("", "3", "1..", "2..1")), UsageError);

  CHECK(count_frames(2, 25) == 50);
  CHECK(count_frames(0.1 + 0.2, 10) == 3);
  CHECK(count_frames(0.25, 10) == 3);
  CHECK(count_frames(0, 30) == 1);
}

TEST_CASE("Numbered names take one printf-like number and nothing else") {
  const auto [pattern, seventh] = GENERATE(table<std::string, std::string>({
      {"f-%04d.png", "f-0007.png"},
      {"%d", "7"},
      {"100%%/%s%n-%2d%", "100%/%s%n-07%"},
      {"plain.png", ""},
      {"%%d.png", ""},
      {"%99999999999d", ""},
  }));
  const std::optional<NumberedName> name = NumberedName::parse(pattern);
  CHECK((name ? name->with(7) : "") == seventh);
  CHECK_THROWS_AS(NumberedName::parse("%d-%d"), UsageError);
}

}  // namespace panto::cli
