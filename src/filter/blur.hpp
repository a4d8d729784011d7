// Gaussian blur at a cost that does not grow with the radius: the picture is halved until a small
// kernel is wide enough, blurred, and doubled back. Every level is aligned to the grid's origin.
#pragma once

#include <vector>

#include "filter/area.hpp"
#include "filter/picture.hpp"
#include "filter/resample.hpp"

namespace panto::filter {

/// How many times a grid has been halved along each axis.
struct Halvings {
  int x = 0;
  int y = 0;

  bool operator==(const Halvings&) const = default;
};

class Blur {
 public:
  /// `deviation` is in pixels. The input comes halved as `input` says, at most `spare_halvings`.
  explicit Blur(Size deviation, Halvings input = {});

  /// How far the input may be reduced beforehand, by averaging, without a visible change.
  static Halvings spare_halvings(Size deviation);

  /// Both speak of the input in its own, maybe halved, pixels.
  PixelBox input_for(const PixelBox& area) const;
  PixelBox reach_of(const PixelBox& input) const;

  /// Blurs in the picture's space. The result is converted to `space` while it is still small.
  Picture apply(const Picture& input, const PixelBox& area, ColorInterpolation space,
                Task& task) const;

 private:
  std::vector<Pass> shrinking_;
  std::vector<Pass> enlarging_;
};

}  // namespace panto::filter
