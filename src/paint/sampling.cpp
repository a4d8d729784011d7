#include "paint/sampling.hpp"

#include <cmath>
#include <optional>

#include "paint/compositor.hpp"
#include "paint/flat.hpp"

namespace panto::paint {
namespace {

using Ints = simd::I32xN;
using Doubles = simd::F64xN;
using HalfInts = simd::I32xHalf;

/// The two texels along one axis that each pixel of a vector lies between.
struct Taps {
  Ints first;
  Ints second;
  /// Of each, in 256ths, in both words of a pixel.
  Words first_weight;
  Words second_weight;
};

class TextureAxis {
 public:
  TextureAxis(double per_x, double per_y, double at_origin, int size, const Texture& texture)
      : per_x_(per_x),
        per_y_(per_y),
        is_smooth_(texture.sampling == scene::Sampling::smooth),
        at_origin_(at_origin + (per_x + per_y) / 2 + (is_smooth_ ? half_weight - 0.5 : nudge)),
        size_(size),
        tile_mode_(texture.tile_mode) {}

  void start_row(int y) {
    at_row_ = at_origin_ + per_y_ * y;
    if (tile_mode_ == TileMode::repeat) {
      at_row_ -= std::floor(at_row_ / size_) * size_;
    }
    at_zero_ = taps_at(0);
  }

  Taps at(int x) const { return per_x_ == 0 ? at_zero_ : taps_at(x); }

  /// The texel of pixel x, if it and the rest of its vector are plain copies of texels in a row.
  std::optional<int> run_start(const Taps& taps) const {
    return per_x_ == 1 && taps.second_weight[0] == 0 &&
                   taps.first[lanes - 1] - taps.first[0] == lanes - 1 &&
                   tile_mode_ != TileMode::decal
               ? std::optional(taps.first[0])
               : std::nullopt;
  }

 private:
  static constexpr double half_weight = 1.0 / 512;
  // Keeps rounding from choosing the texel before, where a pixel's centre lies on a border.
  static constexpr double nudge = 1e-7;
  static constexpr double farthest = 1 << 30;

  struct Half {
    HalfInts index;
    HalfInts weight;
  };

  static HalfInts floor_of(Doubles value) {
    const HalfInts whole = simd::to_ints(value);
    return whole + __builtin_convertvector(simd::to_doubles(whole) > value, HalfInts);
  }

  static Doubles bounded(Doubles value) {
    return filter::lesser(filter::greater(value, Doubles{} - farthest), Doubles{} + farthest);
  }

  Half half_at(int x) const {
    Doubles position = bounded((simd::lane_numbers<Doubles>() + x) * per_x_ + at_row_);
    if (tile_mode_ == TileMode::repeat) {
      position -= simd::to_doubles(floor_of(position / size_)) * size_;
    }
    const HalfInts index = floor_of(position);
    const Doubles fraction = position - simd::to_doubles(index);
    return {index, simd::to_ints(fraction * (is_smooth_ ? 256 : 0))};
  }

  Taps taps_at(int x) const {
    const Half low = half_at(x);
    const Half high = half_at(x + lanes / 2);
    const Ints first = simd::joined(low.index, high.index);
    const Ints weight = simd::joined(low.weight, high.weight);
    Ints second = first + 1;
    if (tile_mode_ == TileMode::repeat) {
      second = second >= size_ ? Ints{} : second;
    }
    return {clamped(first), clamped(second), weight_of(first, 256 - weight),
            weight_of(second, weight)};
  }

  Ints clamped(Ints index) const {
    return filter::lesser(filter::greater(index, Ints{}), Ints{} + (size_ - 1));
  }

  Words weight_of(Ints index, Ints weight) const {
    if (tile_mode_ == TileMode::decal) {
      weight &= index == clamped(index);
    }
    return reinterpret_cast<Words>(weight | weight << 16);
  }

  double per_x_;
  double per_y_;
  bool is_smooth_;
  double at_origin_;
  int size_;
  TileMode tile_mode_;
  double at_row_ = 0;
  Taps at_zero_{};
};

class TextureSource {
 public:
  TextureSource(const Texture& texture, const Matrix& texture_from_device, float opacity)
      : pixels_(texture.pixels),
        across_(texture_from_device.a, texture_from_device.c, texture_from_device.e, pixels_.width,
                texture),
        down_(texture_from_device.b, texture_from_device.d, texture_from_device.f, pixels_.height,
              texture),
        has_level_rows_(texture_from_device.b == 0),
        opacity_(to_level(opacity)) {}

  void start_row(int y) {
    across_.start_row(y);
    down_.start_row(y);
  }

  Samples at(int x) const {
    const Taps columns = across_.at(x);
    const Taps rows = down_.at(x);
    const Samples upper = mix_along(rows.first, columns);
    const Samples lower = is_all_zero(rows.second_weight) ? upper : mix_along(rows.second, columns);
    const Samples mixed = mix(upper, lower, rows);
    return opacity_ == 255 ? mixed : scaled(mixed, Words{} + opacity_);
  }

  static bool is_opaque() { return false; }

 private:
  static Samples mix(Samples first, Samples second, const Taps& taps) {
    const filter::WideSamples one = filter::widen(first);
    const filter::WideSamples other = filter::widen(second);
    return filter::narrow(
        (one.even * taps.first_weight + other.even * taps.second_weight + 128) >> 8,
        (one.odd * taps.first_weight + other.odd * taps.second_weight + 128) >> 8);
  }

  Samples gather(Ints rows, Ints columns) const {
    return simd::generate<Samples>(
        [&](int lane) { return pixels_.pixels[rows[lane] * pixels_.stride + columns[lane]]; });
  }

  Samples mix_along(Ints rows, const Taps& columns) const {
    if (const std::optional<int> start = across_.run_start(columns); start && has_level_rows_) {
      return simd::load<Samples>(&pixels_.row(rows[0])[*start]);
    }
    return mix(gather(rows, columns.first), gather(rows, columns.second), columns);
  }

  ConstBitmapView pixels_;
  TextureAxis across_;
  TextureAxis down_;
  bool has_level_rows_;
  Alpha opacity_;
};

}  // namespace

void draw_texture(const Texture& texture, float opacity, const Coverage& coverage,
                  const Canvas& canvas) {
  const std::optional<Matrix> texture_from_device = inverse(texture.device_from_texture);
  if (texture_from_device && texture.pixels.width > 0 && texture.pixels.height > 0) {
    composite(TextureSource(texture, *texture_from_device, opacity), coverage, canvas);
  }
}

}  // namespace panto::paint
