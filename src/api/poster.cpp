#include "api/poster.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "api/access.hpp"
#include "api/moments.hpp"
#include "geometry/matrix.hpp"
#include "paint/raster.hpp"

namespace panto {
namespace api {
namespace {

int contrast(Pixel one, Pixel other) {
  int sum = 0;
  for (const auto channel : {red_of, green_of, blue_of, alpha_of}) {
    sum += std::abs(static_cast<int>(channel(one)) - static_cast<int>(channel(other)));
  }
  return sum;
}

/// The sum of the differences between neighbours, with transparent pixels all around. It grows with
/// the length and the strength of outlines, so text counts for much and a flat backdrop for little.
std::uint64_t total_variation(ConstBitmapView picture) {
  const auto at = [picture](int x, int y) -> Pixel {
    return x >= 0 && y >= 0 && x < picture.width && y < picture.height ? picture.row(y)[x] : 0;
  };
  std::uint64_t total = 0;
  for (int y = 0; y <= picture.height; ++y) {
    for (int x = 0; x <= picture.width; ++x) {
      const Pixel here = at(x, y);
      for (const Pixel neighbour : {at(x - 1, y), at(x, y - 1)}) {
        total += here == neighbour ? 0 : contrast(here, neighbour);
      }
    }
  }
  return total;
}

/// In the document's own pixels, so that scenes of different sizes compare.
double detail_of(const scene::Scene& scene, Task& task) {
  constexpr double thumbnail_side = 384;
  const double scale =
      std::min(1.0, thumbnail_side / std::max(scene.size.width, scene.size.height));
  const auto pixels = [scale](double length) {
    return std::max(1, static_cast<int>(std::ceil(length * scale)));
  };
  Bitmap thumbnail = Bitmap::uninitialized(pixels(scene.size.width), pixels(scene.size.height));
  paint::paint_bitmap(scene, {scaling(scale, scale)}, thumbnail.view(), task);
  return static_cast<double>(total_variation(thumbnail.view())) / scale;
}

/// In the order in which they win a tie.
std::vector<double> poster_candidates(const animation::Timeline& timeline) {
  constexpr int spread = 64;
  const double duration = timeline.loop_duration();
  std::vector<double> times{timeline.settled_time()};
  for (int index = 0; index < spread && duration > 0; ++index) {
    times.push_back(duration / spread * index);
  }
  return times;
}

}  // namespace

double poster_time(const DocumentState& state, const RenderOptions& options, Task& task) {
  const std::vector<double> times = poster_candidates(state.main_document(task).timeline());
  if (times.size() == 1) {
    return times.front();
  }
  std::vector<double> details(times.size());
  visit_moments(
      state, options, times.size(), [&times](std::size_t index) { return Time::at(times[index]); },
      task,
      [&details](std::size_t index, const scene::Scene& scene, Task& part) {
        details[index] = detail_of(scene, part);
      });
  return times[std::ranges::max_element(details) - details.begin()];
}

RenderOptions with_poster_found(const DocumentState& state, RenderOptions options, Task& task) {
  if (options.time == Time::poster()) {
    options.time = Time::at(poster_time(state, options, task));
  }
  return options;
}

}  // namespace api

Result<double> Document::poster_time(const RenderOptions& options) const {
  return api::run(state_->terms(options.control),
                  [&](api::Call& call) { return api::poster_time(*state_, options, call.task()); });
}

}  // namespace panto
