// Choosing a few colours to stand for many, and finding the nearest of them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "base/bitmap.hpp"
#include "codec/color_census.hpp"

namespace panto::codec {

using Palette = std::vector<Pixel>;

inline constexpr std::size_t largest_palette = 256;

/// From 1 to `size` opaque colours. If those counted fit, they are the palette.
Palette choose_palette(std::vector<ColorCount> counts, std::size_t size);

/// The square of the distance between two colours, alpha aside.
int color_distance(Pixel one, Pixel other);

/// Maps solid pixels to a palette of opaque colours. It holds one thread's working memory.
class ColorMatcher {
 public:
  struct Match {
    Pixel pixel = 0;
    /// The `color_distance` to the entry, up to what the type holds.
    std::uint16_t distance = 0;
    std::uint8_t index = 0;
  };

  explicit ColorMatcher(const Palette& palette);

  Match nearest(Pixel pixel) {
    Match& known = known_[hash_of(pixel, cache_bits)];
    if (known.pixel != pixel) {
      known = search(pixel);
    }
    return known;
  }

 private:
  static constexpr int cache_bits = 15;

  Match search(Pixel pixel) const;

  std::size_t size_;
  std::array<std::array<std::int32_t, largest_palette>, 3> channels_{};
  std::vector<Match> known_ = std::vector<Match>(1 << cache_bits);
};

}  // namespace panto::codec
