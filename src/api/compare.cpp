#include "panto/compare.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>

#include "api/call.hpp"
#include "api/pixels.hpp"
#include "base/strings.hpp"

namespace panto {
namespace {

constexpr int full_level = 255;
using Rgba = std::array<int, 4>;

Rgba composited(const std::uint8_t* rgba, Backdrop backdrop) {
  const int alpha = rgba[3];
  const int behind = backdrop == Backdrop::white ? full_level - alpha : 0;
  const auto over_backdrop = [&](int value) {
    return (value * alpha + full_level / 2) / full_level + behind;
  };
  return {over_backdrop(rgba[0]), over_backdrop(rgba[1]), over_backdrop(rgba[2]), alpha + behind};
}

int distance_between(const Rgba& one, const Rgba& other) {
  int largest = 0;
  for (std::size_t channel = 0; channel < one.size(); ++channel) {
    largest = std::max(largest, std::abs(one[channel] - other[channel]));
  }
  return largest;
}

std::size_t offset_in(const Image& image, int x, int y) {
  return (static_cast<std::size_t>(y) * image.width + x) * 4;
}

/// A picture as it is seen against its backdrop.
struct CompositedImage {
  const Image& image;
  Backdrop backdrop;

  bool has(int x, int y) const { return x < image.width && y < image.height; }
  const std::uint8_t* bytes(int x, int y) const { return &image.rgba[offset_in(image, x, y)]; }
  Rgba at(int x, int y) const { return composited(bytes(x, y), backdrop); }
};

/// A pixel, and the range of each channel over it and its eight neighbours.
struct Neighborhood {
  Neighborhood(const CompositedImage& picture, int x, int y)
      : own(picture.at(x, y)), low(own), high(own) {
    for (int row = std::max(y - 1, 0); row <= y + 1; ++row) {
      for (int column = std::max(x - 1, 0); column <= x + 1; ++column) {
        const Rgba color = picture.has(column, row) ? picture.at(column, row) : own;
        for (std::size_t channel = 0; channel < own.size(); ++channel) {
          low[channel] = std::min(low[channel], color[channel]);
          high[channel] = std::max(high[channel], color[channel]);
        }
      }
    }
  }

  bool is_blend(std::size_t channel) const {
    return low[channel] < own[channel] && own[channel] < high[channel];
  }
  int contrast(std::size_t channel) const { return high[channel] - low[channel]; }

  Rgba own;
  Rgba low;
  Rgba high;
};

/// Both pictures have an edge here that is strong enough to explain the difference, and one has a
/// blend of its sides. A crisp edge that has moved, or a line that one picture lacks, thus counts.
bool is_antialiasing(const Neighborhood& one, const Neighborhood& other, int levels) {
  bool has_blend = false;
  for (std::size_t channel = 0; channel < one.own.size(); ++channel) {
    const int excess = std::abs(one.own[channel] - other.own[channel]) - levels;
    if (excess > std::min(one.contrast(channel), other.contrast(channel))) {
      return false;
    }
    has_blend = has_blend || one.is_blend(channel) || other.is_blend(channel);
  }
  return has_blend;
}

/// Calls `visit(x, y, distance, counts)` for each pixel that both pictures have, and that differs.
template <class Visit>
void for_each_difference(const CompositedImage& one, const CompositedImage& other,
                         const Tolerance& tolerance, Visit visit) {
  const int width = std::min(one.image.width, other.image.width);
  for (int y = 0; y < std::min(one.image.height, other.image.height); ++y) {
    if (std::memcmp(one.bytes(0, y), other.bytes(0, y), std::size_t{4} * width) == 0) {
      continue;
    }
    for (int x = 0; x < width; ++x) {
      if (const int distance = distance_between(one.at(x, y), other.at(x, y))) {
        const bool is_forgiven = distance <= tolerance.levels ||
                                 (tolerance.forgives_antialiasing &&
                                  is_antialiasing({one, x, y}, {other, x, y}, tolerance.levels));
        visit(x, y, distance, !is_forgiven);
      }
    }
  }
}

void check_comparison(const Image& one, const Image& other, const Tolerance& tolerance) {
  api::check_image(one);
  api::check_image(other);
  if (tolerance.levels < 0 || tolerance.levels > full_level) {
    api::reject_argument("a tolerance's levels must be from 0 to 255");
  }
  if (tolerance.pixels < 0 || !(tolerance.share >= 0 && tolerance.share <= 1)) {
    api::reject_argument("a tolerance's pixels must be 0 or more, and its share from 0 to 1");
  }
}

std::string size_text(const Image& image) {
  return concat(std::to_string(image.width), "x", std::to_string(image.height));
}

std::string description_of(const Difference& difference, const Image& one, const Image& other) {
  std::string text = concat(std::to_string(difference.differing_pixels), " of ",
                            std::to_string(difference.total_pixels), " pixels differ");
  if (difference.counted_pixels != difference.differing_pixels) {
    text += concat(", ", std::to_string(difference.counted_pixels), " beyond the tolerance");
  }
  text += concat("; the largest difference is ", std::to_string(difference.largest));
  if (!difference.sizes_match) {
    text += concat("; the sizes are ", size_text(one), " and ", size_text(other));
  }
  return text;
}

/// With only the pixels that a picture lacks counted. Those are not visited: a wide picture and a
/// tall one, both small, lack too many.
Difference difference_in_size(const Image& one, const Image& other) {
  const auto [least_width, most_width] = std::minmax(one.width, other.width);
  const auto [least_height, most_height] = std::minmax(one.height, other.height);
  const std::int64_t total = std::int64_t{most_width} * most_height;
  const std::int64_t lacking = total - std::int64_t{least_width} * least_height;
  return {.sizes_match = lacking == 0,
          .total_pixels = total,
          .differing_pixels = lacking,
          .counted_pixels = lacking,
          .largest = lacking == 0 ? 0 : full_level};
}

using Rgb = std::array<std::uint8_t, 3>;
constexpr Rgb counted_color{255, 0, 0};
constexpr Rgb forgiven_color{255, 190, 0};

/// A picture that would hold both: `one` in pale grey where both have pixels, and else all counted.
Image pale_copy(const Image& one, const Image& other) {
  Image picture{std::max(one.width, other.width), std::max(one.height, other.height)};
  picture.rgba.assign(offset_in(picture, 0, picture.height), full_level);
  const CompositedImage on_white{one, Backdrop::white};
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      if (!on_white.has(x, y) || x >= other.width || y >= other.height) {
        std::ranges::copy(counted_color, &picture.rgba[offset_in(picture, x, y)]);
        continue;
      }
      constexpr int paleness = 5;
      const Rgba color = on_white.at(x, y);
      const int darkness = full_level - (color[0] + 2 * color[1] + color[2]) / 4;
      std::fill_n(&picture.rgba[offset_in(picture, x, y)], 3, full_level - darkness / paleness);
    }
  }
  return picture;
}

}  // namespace

Result<Difference> compare(const Image& one, const Image& other, const Tolerance& tolerance,
                           Backdrop backdrop) {
  return api::run([&](api::Call&) {
    check_comparison(one, other, tolerance);
    Difference difference = difference_in_size(one, other);
    for_each_difference({one, backdrop}, {other, backdrop}, tolerance,
                        [&difference](int /*x*/, int /*y*/, int distance, bool counts) {
                          ++difference.differing_pixels;
                          difference.counted_pixels += counts ? 1 : 0;
                          difference.largest = std::max(difference.largest, distance);
                        });
    difference.matches = difference.sizes_match && difference.counted_pixels - tolerance.pixels <=
                                                       tolerance.share * difference.total_pixels;
    difference.description = description_of(difference, one, other);
    return difference;
  });
}

Result<Image> draw_difference(const Image& one, const Image& other, const Tolerance& tolerance,
                              Backdrop backdrop) {
  return api::run([&](api::Call&) {
    check_comparison(one, other, tolerance);
    Image picture = pale_copy(one, other);
    for_each_difference({one, backdrop}, {other, backdrop}, tolerance,
                        [&picture](int x, int y, int /*distance*/, bool counts) {
                          std::ranges::copy(counts ? counted_color : forgiven_color,
                                            &picture.rgba[offset_in(picture, x, y)]);
                        });
    return picture;
  });
}

}  // namespace panto
