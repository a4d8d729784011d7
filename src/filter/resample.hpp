// Separable passes with small kernels: the pieces that blurs are made of.
#pragma once

#include <array>
#include <cstdint>

#include "filter/plane.hpp"

namespace panto::filter {

/// Two samples with one weight, placed relative to the sample that an output stands on.
struct TapPair {
  int first = 0;
  int second = 0;
  /// For each of the two, in 256ths.
  std::uint16_t weight = 0;
};

/// What a pass does along one axis.
class AxisKernel {
 public:
  /// The widest Gaussian that one pass applies, in pixels.
  static constexpr double max_deviation = 3;
  static constexpr int max_pairs = 10;
  /// What halving or doubling adds to a blur's variance, in the finer grid's pixels.
  static constexpr double rescaling_variance = 0.75;

  enum class Rate : std::uint8_t { same, half, twice };

  /// Changes nothing.
  AxisKernel() = default;
  static AxisKernel gaussian(double deviation);
  static AxisKernel halving();
  static AxisKernel doubling();

  Rate rate() const { return rate_; }
  int pair_count() const { return pair_count_; }
  /// The input that output `index` stands on.
  int center(int index) const;
  /// The taps for output `index`.
  TapPair pair(int index, int number) const;
  /// How far the taps reach before and after the centre.
  int before() const { return before_; }
  int after() const { return after_; }

 private:
  Rate rate_ = Rate::same;
  int pair_count_ = 1;
  int before_ = 0;
  int after_ = 0;
  std::array<TapPair, max_pairs> pairs_{{{0, 0, 128}}};
};

struct Pass {
  AxisKernel x;
  AxisKernel y;

  /// The input that `area` of the output depends on.
  PixelBox input_for(const PixelBox& area) const;
  /// The output that depends on `input`.
  PixelBox output_for(const PixelBox& input) const;
};

template <class Sample>
Plane<Sample> resample(const Plane<Sample>& input, const Pass& pass, const PixelBox& area,
                       Task& task);

}  // namespace panto::filter
