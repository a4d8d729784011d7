#include "text/matching.hpp"

#include <algorithm>

#include "testing/catch.hpp"
#include "text/face.hpp"
#include "text/testing.hpp"

namespace panto::text::testing {
namespace {

std::shared_ptr<const Face> face_from(const Tables& tables) {
  Task task;
  return std::make_shared<const Face>(
      FontFile(std::make_shared<const std::string>(to_truetype(tables)), task), 0);
}

}  // namespace

TEST_CASE("weights are tried in the order of CSS Fonts, section 5.2") {
  const auto [wanted, expected] = GENERATE(table<float, std::vector<float>>({
      {300, {300, 100, 400, 500, 600, 900}},
      {400, {400, 500, 300, 100, 600, 900}},
      {450, {500, 400, 300, 100, 600, 900}},
      {500, {500, 400, 300, 100, 600, 900}},
      {700, {900, 600, 500, 400, 300, 100}},
  }));
  const FontRequest request{.weight = wanted};
  std::vector<float> weights{100, 300, 400, 500, 600, 900};
  std::ranges::sort(weights, {}, [&](float weight) {
    return mismatch({.weight = {weight, weight}}, request);
  });
  CHECK(weights == expected);
}

TEST_CASE("stretch counts before slant, and slant before weight") {
  const FontRequest request{.weight = bold_weight, .stretch = 90, .slant = Slant::italic};
  const FaceStyle narrow{.stretch = {50, 50}};
  const FaceStyle wide_bold_italic{{bold_weight, bold_weight}, {100, 100}, Slant::italic};
  CHECK(mismatch(narrow, request) < mismatch(wide_bold_italic, request));
  CHECK(mismatch({.slant = Slant::oblique}, request) <
        mismatch({.weight = {bold_weight, bold_weight}}, request));
}

TEST_CASE("bold and slant are synthesised only where the face lacks them") {
  const auto face = face_from(box_font_tables("Box"));
  FontRequest request{.weight = bold_weight, .slant = Slant::italic};
  CHECK(instance_for(*face, {}, request) == FontInstance{{}, true, true});
  CHECK(instance_for(*face, {.weight = {600, 600}, .slant = Slant::oblique}, request) ==
        FontInstance{});
  request.may_synthesize_bold = false;
  request.may_synthesize_slant = false;
  CHECK(instance_for(*face, {}, request) == FontInstance{});
}

TEST_CASE("synthetic styles change the outline") {
  const auto face = face_from(box_font_tables("Box"));
  const Box bold = Font(face, {.synthetic_bold = true}).glyph(1).bounds;
  CHECK(bold.left == Approx(-1.0 / 64).margin(1e-4));
  CHECK(bold.bottom == Approx(0.2 + 1.0 / 64).margin(1e-4));
  CHECK(bold.width() == Approx(1 + 1.0 / 32).margin(1e-4));
  CHECK(Font(face, {.synthetic_slant = true}).glyph(1).bounds.right == Approx(1.2));
}

TEST_CASE("a variable font's axes follow the request") {
  Tables tables = box_font_tables("Box");
  tables["fvar"] =
      u16({1, 0, 16, 2, 1, 20, 0, 8}) + "wght" + u32({100 << 16, 400 << 16, 800 << 16, 0});
  // At the heaviest weight, the right edge of glyph 2 moves by 100 units.
  const std::string deltas = u8({0, 7, 0, 0, 100, 100, 0, 0, 0, 0, 0x87, 0});
  const std::string glyph = u16({1, 10, size_of(deltas) - 1, 0xa000, 0x4000}) + deltas;
  const std::int64_t end = size_of(glyph) / 2;
  tables["gvar"] =
      u16({1, 0, 1, 0}) + u32({0}) + u16({4, 0}) + u32({30}) + u16({0, 0, 0, end, end}) + glyph;
  const auto face = face_from(tables);
  const auto width_for = [&](const FontRequest& request) {
    return Font(face, instance_for(*face, face->style(), request)).glyph(2).bounds.width();
  };
  CHECK(width_for({}) == Approx(0.5));
  CHECK(width_for({.weight = 600}) == Approx(0.55));
  CHECK(width_for({.weight = 1000}) == Approx(0.6));
  CHECK(width_for({.weight = 800, .variations = {{weight_axis, 500}}}) == Approx(0.525));
}

}  // namespace panto::text::testing
