#include "paint/band_painter.hpp"

#include <algorithm>

#include "base/simd.hpp"
#include "geometry/matrix.hpp"
#include "paint/estimate.hpp"
#include "paint/flat.hpp"
#include "paint/raster.hpp"
#include "paint/tiling.hpp"

namespace panto::paint {

BandPainter::BandPainter(const scene::Scene& scene, const OutputView& view, int width, int height,
                         Task& task)
    : root_(is_invertible(view.output_from_host) ? scene.root.get() : nullptr),
      context_{view.output_from_host},
      output_{0, 0, width, height},
      rows_(band_height(width)),
      allowance_(paint_allowance(output_)),
      job_(task) {
  const Canvas one_pixel{{&background_, 1, 1, 1}, {0, 0, 1, 1}};
  draw_color(to_pixel(view.background), {one_pixel.area}, one_pixel);
  draw_color(to_pixel(scene.background), {one_pixel.area}, one_pixel);
}

PixelBox BandPainter::band(std::size_t index) const {
  const auto first = static_cast<std::int64_t>(index);
  return bands(first, first + 1);
}

void BandPainter::charge(const PixelBox& area) {
  if (root_ == nullptr || area == charged_) {
    return;
  }
  Estimate estimate(job_, output_, allowance_);
  estimate.add_top(*root_, context_.device_from_host, context_,
                   {area, Pieces::of(output_, context_), true});
  estimate.charge();
  charged_ = area;
  has_filters_ = estimate.has_filters();
}

bool BandPainter::plan_filters(const PixelBox& area) {
  return !has_filters_ || job_.filters().plan(*root_, context_, area, rows_, job_.task());
}

void BandPainter::for_each_band(const std::function<void(std::size_t, const PixelBox&)>& work) {
  if (output_.is_empty()) {
    return;
  }
  charge(output_);
  const std::int64_t count = (output_.bottom - 1) / rows_ + 1;
  const bool is_one_slab = plan_filters(output_);
  const std::int64_t per_slab =
      is_one_slab ? count : std::max<std::int64_t>(1, SharedFilters::slab_pixels / band(0).area());
  for (std::int64_t first = 0; first < count; first += per_slab) {
    const std::int64_t end = std::min(count, first + per_slab);
    if (!is_one_slab) {
      plan_filters(bands(first, end));
    }
    job_.filters().run(job_);
    job_.task().for_each(end - first,
                         [&](std::size_t offset) { work(first + offset, band(first + offset)); });
  }
}

void BandPainter::paint(const Canvas& band, BandRepair* repair) {
  simd::run([pixels = band.pixels, color = background_] {
    for (int y = 0; y < pixels.height; ++y) {
      std::ranges::fill(pixels.row(y), color);
    }
  });
  if (root_ != nullptr) {
    draw_in_tiles(band, context_, job_, [&](Painter& painter, const Target& target) {
      painter.confine_to(repair);
      painter.draw_top(*root_, context_.device_from_host, context_, target);
    });
  }
}

PixelBox BandPainter::bands(std::int64_t first, std::int64_t end) const {
  return {0, static_cast<int>(first * rows_), output_.right,
          static_cast<int>(std::min<std::int64_t>(end * rows_, output_.bottom))};
}

}  // namespace panto::paint
