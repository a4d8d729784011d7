#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <span>

#include "paint/compositor.hpp"
#include "scene/paint.hpp"

namespace panto::paint {

/// The colours of a gradient at a vector of offsets. Neighbouring pixels nearly always lie between
/// the same two stops, so it keeps that interval at hand. Unlike a table, this costs nothing to set
/// up and keeps a hard stop exact at any size.
class Ramp {
 public:
  Ramp(std::span<const scene::GradientStop> stops, scene::Spread spread, float opacity)
      : stops_(stops), spread_(spread), opacity_(opacity) {}

  Samples at(Floats offsets) {
    const Floats spread = spread_out(offsets);
    simd::I32xN missing = outside(spread);
    Samples colors = within_interval(spread);
    is_opaque_ = is_interval_opaque_;
    if (is_all_zero(missing)) [[likely]] {
      return colors;
    }
    is_opaque_ = false;
    for (int lane = 0; lane < lanes; ++lane) {
      if (missing[lane] != 0) {
        enter_interval(spread[lane]);
        const simd::I32xN tile_mode = outside(spread);
        colors = tile_mode != 0 ? colors : within_interval(spread);
        missing &= tile_mode;
      }
    }
    return colors;
  }

  /// Whether the last colours are known to be opaque.
  bool is_opaque() const { return is_opaque_; }

 private:
  // Beyond this a float has no fraction left to repeat.
  static constexpr float farthest = 1 << 23;
  using Components = std::array<float, 4>;

  static Floats floor_of(Floats value) {
    const auto whole = __builtin_convertvector(value, simd::I32xN);
    const auto truncated = __builtin_convertvector(whole, Floats);
    return truncated > value ? truncated - 1 : truncated;
  }

  Floats spread_out(Floats offsets) const {
    const Floats finite =
        filter::lesser(filter::greater(offsets, filter::splat(-farthest)), filter::splat(farthest));
    if (spread_ == scene::Spread::pad) {
      return finite;
    }
    if (spread_ == scene::Spread::repeat) {
      return finite - floor_of(finite);
    }
    const Floats within_two = finite - 2 * floor_of(finite * 0.5F);
    return filter::lesser(within_two, 2 - within_two);
  }

  simd::I32xN outside(Floats offsets) const { return (offsets < start_) | (offsets >= end_); }

  Samples within_interval(Floats offsets) const {
    const Floats along = offsets - start_;
    // Offsets of other intervals would give levels that no integer holds.
    const Floats progress = filter::saturate(along * inverse_length_);
    const auto channel = [&](int index) { return first_[index] + change_[index] * progress; };
    const Floats alpha = channel(3);
    return filter::place_level(channel(0) * alpha, 2) | filter::place_level(channel(1) * alpha, 1) |
           filter::place_level(channel(2) * alpha, 0) | filter::place_level(alpha, 3);
  }

  Components channels_of(const Color& color) const {
    const auto unit = [](float value) { return std::clamp(value, 0.0F, 1.0F); };
    return {unit(color.red), unit(color.green), unit(color.blue),
            unit(color.alpha * opacity_) * filter::max_level};
  }

  void enter_interval(float offset) {
    const auto offset_of = [](const scene::GradientStop& stop) {
      return static_cast<float>(stop.offset);
    };
    const auto next = std::ranges::upper_bound(stops_, offset, {}, offset_of);
    const bool is_first = next == stops_.begin();
    const bool is_last = next == stops_.end();
    start_ = is_first ? -2 * farthest : offset_of(next[-1]);
    end_ = is_last ? 2 * farthest : offset_of(*next);
    inverse_length_ = 1 / (end_ - start_);
    first_ = channels_of((is_first ? next : next - 1)->color);
    const Components last = channels_of((is_last ? next - 1 : next)->color);
    std::ranges::transform(last, first_, change_.begin(), std::minus{});
    is_interval_opaque_ = first_[3] == filter::max_level && change_[3] == 0;
  }

  std::span<const scene::GradientStop> stops_;
  scene::Spread spread_;
  float opacity_;

  float start_ = 0;
  float end_ = 0;
  float inverse_length_ = 0;
  /// Red, green and blue from 0 to 1, not premultiplied, and alpha from 0 to 255.
  Components first_{};
  Components change_{};
  bool is_interval_opaque_ = false;
  bool is_opaque_ = false;
};

}  // namespace panto::paint
