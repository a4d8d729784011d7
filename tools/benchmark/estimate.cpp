// panto-estimate estimate|paint SIDE FILE...: fits each file's longer side to SIDE pixels, and
// prints its share of the limit paint_work, its steps, and the processor seconds that estimating
// took and, if asked, painting. A file that is refused has a share of 1.
#include <cstdio>
#include <ctime>
#include <exception>
#include <optional>
#include <span>
#include <string_view>

#include "api/access.hpp"
#include "api/framing.hpp"
#include "base/number.hpp"
#include "paint/band_painter.hpp"
#include "platform/heap/tuning.hpp"

namespace panto {
namespace {

double seconds_since(std::clock_t start) {
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void report(const char* file, double side, bool paints) {
  const Result<Document> document = Document::load(file, {.control = {.threads = 1}});
  if (!document) {
    throw Failure(document.error());
  }
  Task task;
  const api::DocumentState& state = Access::state_of(*document);
  const Size shape = api::natural_size(state, {}, task);
  RenderOptions options;
  (shape.width < shape.height ? options.height : options.width) = side;
  const api::Drawing drawing = api::prepare_drawing(state, options, task);
  const api::PixelSize size = api::whole_pixels(drawing.framing.canvas, task);
  paint::BandPainter painter(drawing.scene, drawing.view, size.width, size.height, task);

  const auto limit = static_cast<double>(task.limits().get(Limit::paint_work));
  double steps = limit;
  std::clock_t start = std::clock();
  try {
    painter.charge({0, 0, size.width, size.height});
    steps = static_cast<double>(task.spent(Limit::paint_work));
  } catch (const Failure&) {
    paints = false;
  }
  const double estimating = seconds_since(start);

  start = std::clock();
  if (paints) {
    painter.for_each_band([&](std::size_t /*index*/, const PixelBox& area) {
      Bitmap pixels = Bitmap::uninitialized(area.width(), area.height());
      painter.paint({pixels.view(), area});
    });
  }
  std::printf("%.5f %.0f %.5f %.5f %s\n", steps / limit, steps, estimating, seconds_since(start),
              file);
}

}  // namespace
}  // namespace panto

int main(int argc, char** argv) {
  panto::platform::tune_heap_for_speed(panto::available_cores());
  const std::optional<double> side = argc > 3 ? panto::parse_number(argv[2]) : std::nullopt;
  if (!side) {
    std::fputs("usage: panto-estimate estimate|paint SIDE FILE...\n", stderr);
    return 2;
  }
  for (const char* file : std::span(argv, argc).subspan(3)) {
    try {
      panto::report(file, *side, std::string_view(argv[1]) == "paint");
    } catch (const std::exception& error) {
      std::fprintf(stderr, "%s: %s\n", file, error.what());
    }
  }
}
