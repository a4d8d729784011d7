#include "layout/formatting/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

Placed sized_by(std::string_view style, std::string_view content = "") {
  return marked_boxes(concat("<div style='height: 80px'><div mark='' style='", style, "'>", content,
                             "</div></div>"))
      .front();
}

TEST_CASE("An aspect ratio gives the size that is automatic") {
  CHECK(sized_by("aspect-ratio: 4") == Placed{0, 0, 200, 50});
  CHECK(sized_by("aspect-ratio: 3 / 2; height: 50%") == Placed{0, 0, 60, 40});
  CHECK(sized_by("aspect-ratio: 4; width: 10px; height: 10px") == Placed{0, 0, 10, 10});
  CHECK(sized_by("aspect-ratio: 0 / 1") == Placed{0, 0, 200, 0});
}

TEST_CASE("An aspect ratio is that of the box that box-sizing names, unless it has auto") {
  CHECK(sized_by("aspect-ratio: 2; padding: 10px") == Placed{0, 0, 200, 110});
  CHECK(sized_by("aspect-ratio: 2; padding: 10px; box-sizing: border-box") ==
        Placed{0, 0, 200, 100});
  CHECK(sized_by("aspect-ratio: auto 2; padding: 10px; box-sizing: border-box") ==
        Placed{0, 0, 200, 110});
}

TEST_CASE("Limits pass through an aspect ratio, and content is a minimum against it") {
  CHECK(sized_by("aspect-ratio: 2; max-height: 20px") == Placed{0, 0, 40, 20});
  CHECK(sized_by("aspect-ratio: 20", "<i/>") == Placed{0, 0, 200, 20});
  CHECK(sized_by("aspect-ratio: 20; overflow: hidden", "<i/>") == Placed{0, 0, 200, 10});
  CHECK(sized_by("aspect-ratio: 1; height: 20px", "<i/>") == Placed{0, 0, 30, 20});
}

TEST_CASE("The sizing keywords apply to heights") {
  CHECK(sized_by("height: stretch; margin-bottom: 5px") == Placed{0, 0, 200, 75});
  CHECK(sized_by("height: 5px; min-height: min-content", "<i/>") == Placed{0, 0, 200, 20});
  CHECK(sized_by("height: 50px; max-height: fit-content", "<i/>") == Placed{0, 0, 200, 20});
}

}  // namespace
}  // namespace panto::layout::testing
