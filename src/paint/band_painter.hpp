#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "paint/job.hpp"
#include "paint/painter.hpp"
#include "paint/view.hpp"

namespace panto::paint {

/// Paints the bands of one picture, on any number of threads. The scene must outlive it.
class BandPainter {
 public:
  BandPainter(const scene::Scene& scene, const OutputView& view, int width, int height, Task& task);

  Job& job() { return job_; }
  PixelBox band(std::size_t index) const;

  /// Spends from Limit::paint_work for painting `area`, outside which no band may then be painted.
  void charge(const PixelBox& area);
  /// Chooses the filters that cross bands within `area`, and says whether memory allows them all.
  bool plan_filters(const PixelBox& area);
  /// Charges for all of the output. Then calls `work` with each band's number and area, once all is
  /// ready for painting it.
  void for_each_band(const std::function<void(std::size_t, const PixelBox&)>& work);

  void paint(const Canvas& band, BandRepair* repair = nullptr);

 private:
  PixelBox bands(std::int64_t first, std::int64_t end) const;

  const scene::Node* root_;
  PaintContext context_;
  PixelBox output_;
  int rows_;
  double allowance_;
  PixelBox charged_;
  /// Whether there are any in what was charged for.
  bool has_filters_ = false;
  Pixel background_ = 0;
  Job job_;
};

}  // namespace panto::paint
