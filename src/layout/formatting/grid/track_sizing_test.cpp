#include "layout/formatting/grid/track_sizing.hpp"

#include "css/tokenizer.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

using TrackWidths = std::vector<double>;

TrackWidths track_widths(std::string_view sizes, std::vector<TrackContribution> items,
                         const TrackConstraints& constraints) {
  const css::TokenList tokens(sizes);
  css::ParserContext context;
  const style::TrackSizes parsed =
      css::parse_whole(css::Reader(tokens.cursor(), context), style::take_track_sizes).value();
  std::vector<TrackFunctions> functions;
  for (const style::TrackSize& size : parsed) {
    functions.push_back(resolve_track_size(size, constraints.available));
  }
  return size_tracks(functions, std::move(items), constraints);
}

TrackContribution content_across(LineRange tracks, double min_content, double max_content) {
  return {tracks, 0, min_content, max_content, true};
}

TEST_CASE("Tracks grow equally up to their limits, and then auto tracks stretch") {
  CHECK(track_widths("minmax(0, 10px) minmax(0, 90px) minmax(20px, 90px)", {}, {100}) ==
        TrackWidths{10, 35, 55});
  CHECK(track_widths("auto auto 10px", {content_across({0, 1}, 10, 30)}, {100}) ==
        TrackWidths{60, 30, 10});
}

// The example of the note on infinitely growable tracks in section 11.5.
TEST_CASE("A spanning item grows the tracks that have no content of their own") {
  CHECK(track_widths("auto auto", {content_across({0, 1}, 10, 10), content_across({0, 2}, 30, 100)},
                     {}) == TrackWidths{10, 90});
}

TEST_CASE("fit-content() limits a track, but not below its content's minimum") {
  CHECK(track_widths("fit-content(40px)", {content_across({0, 1}, 10, 30)}, {100}) ==
        TrackWidths{30});
  CHECK(track_widths("fit-content(40px)", {content_across({0, 1}, 10, 90)}, {100}) ==
        TrackWidths{40});
  CHECK(track_widths("fit-content(40px)", {content_across({0, 1}, 60, 90)}, {100}) ==
        TrackWidths{60});
}

TEST_CASE("A flexible track that its content holds open leaves the rest to the others") {
  CHECK(track_widths("1fr 1fr 2fr", {content_across({0, 1}, 70, 70)}, {100}) ==
        TrackWidths{70, 10, 20});
  CHECK(track_widths("0.25fr 0.25fr", {}, {100}) == TrackWidths{25, 25});
  CHECK(track_widths("1fr 3fr", {content_across({0, 2}, 90, 90)}, {.gap = 10}) ==
        TrackWidths{20, 60});
}

}  // namespace
}  // namespace panto::layout::testing
