// What passes from one primitive to the next.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "base/compositing.hpp"
#include "filter/lanes.hpp"
#include "filter/plane.hpp"
#include "filter/rows.hpp"
#include "panto/color.hpp"

namespace panto::filter {

/// A colour without alpha, with channels from 0 to 1.
struct Tint {
  float red = 0;
  float green = 0;
  float blue = 0;

  bool operator==(const Tint&) const = default;
};

inline constexpr Tint black{};

/// One colour with an alpha that varies. Floods, shadows and most of what is blurred have this
/// form, which takes a quarter of the work and changes colour, or colour space, for nothing.
struct TintedAlpha {
  Plane<Alpha> alpha;
  Tint tint;
};

/// The default is transparent.
struct FilterResult {
  std::variant<TintedAlpha, Plane<Pixel>> content;
  ColorInterpolation space = ColorInterpolation::srgb;

  const TintedAlpha* tinted_alpha() const { return std::get_if<TintedAlpha>(&content); }
  const PixelBox& box() const;
};

/// Applies `function`, which takes and gives a plane of either kind, to the image's plane.
template <class Function>
FilterResult map_plane(const FilterResult& image, const Function& function) {
  if (const TintedAlpha* tinted = image.tinted_alpha()) {
    return {TintedAlpha{function(tinted->alpha), tinted->tint}, image.space};
  }
  return {function(std::get<Plane<Pixel>>(image.content)), image.space};
}

FilterResult cropped(const FilterResult& image, const PixelBox& area);
FilterResult flood(const Color& color, const PixelBox& area, Task& task);
Plane<Alpha> alpha_plane(const FilterResult& image, Task& task);
Plane<Pixel> pixel_plane(const FilterResult& image, Task& task);
/// The image in black.
FilterResult alpha_only(const FilterResult& image, Task& task);

/// A RowReader that gives pixels for an image of either form.
class PixelReader {
 public:
  PixelReader(const FilterResult& image, const PixelBox& area);

  /// Valid until the next call.
  const Pixel* row(int y) {
    if (pixels_) {
      return pixels_->row(y);
    }
    read_tinted(tinted_.data(), y);
    return tinted_.data();
  }

  /// For a TintedAlpha only.
  void read_tinted(Pixel* out, int y) {
    const Alpha* alphas = alphas_->row(y);
    const WideSamples tint = widen(Samples{} + tint_);
    for (int x = 0, width = width_; x < width; x += float_lanes) {
      const auto fours = simd::generate<Samples>(
          [&](int lane) { return simd::load<std::uint32_t>(alphas + x + lane - lane % 4); });
      const Words alpha = widen_alphas<Pixel>(fours << lift()).even;
      simd::store(out + x,
                  narrow(divide_by_255(tint.even * alpha), divide_by_255(tint.odd * alpha)));
    }
  }

 private:
  // The shifts that bring each of four bytes in memory to the top of its 32 bits.
  static Samples lift() {
    const Samples byte = simd::lane_numbers<Samples>() % 4;
    return 8 * (std::endian::native == std::endian::little ? 3 - byte : byte);
  }

  int width_;
  std::optional<RowReader<Pixel>> pixels_;
  std::optional<RowReader<Alpha>> alphas_;
  Pixel tint_ = 0;
  std::vector<Pixel> tinted_;
};

/// New pixels for `area`: `function` of a vector of the image's pixels at a time.
template <class Function>
Plane<Pixel> map_pixels(const FilterResult& image, const PixelBox& area, Task& task,
                        const Function& function) {
  return make_plane<Pixel>(area, Effort::heavy, task, [&] {
    return [&, rows = PixelReader(image, area)](Pixel* out, int y) mutable {
      map_row(out, area.width(), function, rows.row(y));
    };
  });
}

/// The same for two images.
template <class Function>
Plane<Pixel> map_pixels(const FilterResult& first, const FilterResult& second, const PixelBox& area,
                        Effort effort, Task& task, const Function& function) {
  return make_plane<Pixel>(area, effort, task, [&] {
    return [&, one = PixelReader(first, area), other = PixelReader(second, area)](Pixel* out,
                                                                                  int y) mutable {
      map_row(out, area.width(), function, one.row(y), other.row(y));
    };
  });
}

/// A level from 0 to 255 for a channel from 0 to 1; values beyond are clamped.
std::uint8_t to_level(float channel);

}  // namespace panto::filter
