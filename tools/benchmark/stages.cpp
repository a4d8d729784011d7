// panto-stages FILE WIDTH RUNS: converts a file again and again on one thread, and prints the least
// processor time that each stage took, in milliseconds: load, layout, paint and encode.
#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>
#include <exception>
#include <optional>
#include <string_view>

#include "api/access.hpp"
#include "api/framing.hpp"
#include "base/number.hpp"
#include "codec/png_writer.hpp"
#include "paint/raster.hpp"
#include "platform/heap/tuning.hpp"

namespace panto {
namespace {

using StageTimes = std::array<double, 4>;

class Stopwatch {
 public:
  /// Milliseconds of processor time since the last call.
  double lap() {
    const std::clock_t before = last_;
    last_ = std::clock();
    return 1000.0 * static_cast<double>(last_ - before) / CLOCKS_PER_SEC;
  }

 private:
  std::clock_t last_ = std::clock();
};

StageTimes convert(const char* file, double width) {
  Stopwatch stopwatch;
  const Result<Document> document = Document::load(file, {.control = {.threads = 1}});
  if (!document) {
    throw Failure(document.error());
  }
  const double load = stopwatch.lap();

  Task task;
  const api::Drawing drawing =
      api::prepare_drawing(Access::state_of(*document), {.width = width}, task);
  const api::PixelSize size = api::whole_pixels(drawing.framing.canvas, task);
  const double layout = stopwatch.lap();

  const bool is_opaque =
      paint::is_surely_opaque(drawing.scene, drawing.view, size.width, size.height);
  codec::PngWriter writer(
      {size.width, size.height, is_opaque ? codec::AlphaHint::opaque : codec::AlphaHint::unknown},
      [](std::string_view /*bytes*/) {});
  double paint = 0;
  double encode = 0;
  paint::paint_bands(drawing.scene, drawing.view, size.width, size.height, task,
                     [&](const paint::Band& band) {
                       paint += stopwatch.lap();
                       writer.add_band(band.top, band.pixels);
                       encode += stopwatch.lap();
                     });
  writer.finish();
  return {load, layout, paint, encode + stopwatch.lap()};
}

}  // namespace
}  // namespace panto

int main(int argc, char** argv) {
  panto::platform::tune_heap_for_speed(panto::available_cores());
  const std::optional<double> width = argc == 4 ? panto::parse_number(argv[2]) : std::nullopt;
  const std::optional<double> runs = argc == 4 ? panto::parse_number(argv[3]) : std::nullopt;
  if (!width || !runs) {
    std::fputs("usage: panto-stages FILE WIDTH RUNS\n", stderr);
    return 2;
  }
  try {
    panto::StageTimes best = panto::convert(argv[1], *width);
    for (int run = 1; run < *runs; ++run) {
      std::ranges::transform(best, panto::convert(argv[1], *width), best.begin(),
                             [](double one, double other) { return std::min(one, other); });
    }
    std::printf("%.3f %.3f %.3f %.3f\n", best[0], best[1], best[2], best[3]);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s: %s\n", argv[1], error.what());
    return 1;
  }
}
