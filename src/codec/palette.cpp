#include "codec/palette.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/simd.hpp"

namespace panto::codec {
namespace {

constexpr int channel_count = 3;

int channel_of(Pixel color, int channel) {
  return static_cast<int>(color >> (8 * channel) & 0xff);
}

/// Sums over some colours, from which their mean and its error follow.
struct Moments {
  double count = 0;
  std::array<double, channel_count> sums{};

  void add(const ColorCount& entry) {
    const auto weight = static_cast<double>(entry.count);
    count += weight;
    for (int channel = 0; channel < channel_count; ++channel) {
      sums[channel] += weight * channel_of(entry.color, channel);
    }
  }

  void add(const Moments& other, double sign = 1) {
    count += sign * other.count;
    for (int channel = 0; channel < channel_count; ++channel) {
      sums[channel] += sign * other.sums[channel];
    }
  }

  /// The squared error about the mean is the sum of the colours' squares, less this.
  double explained() const {
    return (sums[0] * sums[0] + sums[1] * sums[1] + sums[2] * sums[2]) / count;
  }

  Pixel mean() const {
    const auto level = [this](int channel) {
      return static_cast<unsigned>(std::lround(sums[channel] / count));
    };
    return pack_pixel(level(2), level(1), level(0), 0xff);
  }
};

/// Colours that one entry stands for, and the plane that would best part them (as in Wu's
/// "Efficient statistical computations for optimal color quantization").
class Cluster {
 public:
  explicit Cluster(std::span<ColorCount> colors) : colors_(colors) {
    for (const ColorCount& entry : colors) {
      moments_.add(entry);
    }
    for (int channel = 0; channel < channel_count; ++channel) {
      try_cuts_across(channel);
    }
  }

  /// By how much a split would lessen the squared error.
  double gain() const { return gain_; }

  /// Keeps one side, and returns the other.
  Cluster split() {
    const auto above =
        std::partition(colors_.begin(), colors_.end(), [this](const ColorCount& entry) {
          return channel_of(entry.color, cut_channel_) <= cut_level_;
        });
    const Cluster other({above, colors_.end()});
    *this = Cluster({colors_.begin(), above});
    return other;
  }

  /// The mean, unless one colour has most of the pixels: a flat area keeps its exact colour.
  Pixel entry() const {
    const ColorCount& commonest = *std::ranges::max_element(colors_, {}, &ColorCount::count);
    return 2 * static_cast<double>(commonest.count) > moments_.count ? commonest.color
                                                                     : moments_.mean();
  }

 private:
  void try_cuts_across(int channel) {
    std::array<Moments, 256> levels{};
    for (const ColorCount& entry : colors_) {
      levels[channel_of(entry.color, channel)].add(entry);
    }
    Moments below;
    Moments above = moments_;
    for (int level = 0; level < 255; ++level) {
      below.add(levels[level]);
      above.add(levels[level], -1);
      if (levels[level].count == 0 || above.count == 0) {
        continue;
      }
      const double gain = below.explained() + above.explained() - moments_.explained();
      if (gain > gain_) {
        gain_ = gain;
        cut_channel_ = channel;
        cut_level_ = level;
      }
    }
  }

  std::span<ColorCount> colors_;
  Moments moments_;
  double gain_ = 0;
  int cut_channel_ = 0;
  int cut_level_ = 0;
};

}  // namespace

Palette choose_palette(std::vector<ColorCount> counts, std::size_t size) {
  if (counts.empty()) {
    return {pack_pixel(0, 0, 0, 0xff)};
  }
  Palette palette;
  if (counts.size() <= size) {
    for (const ColorCount& entry : counts) {
      palette.push_back(entry.color);
    }
    return palette;
  }
  std::vector<Cluster> clusters{Cluster(counts)};
  while (clusters.size() < size) {
    Cluster& worst = *std::ranges::max_element(clusters, {}, &Cluster::gain);
    if (worst.gain() <= 0) {
      break;
    }
    clusters.push_back(worst.split());
  }
  for (const Cluster& cluster : clusters) {
    palette.push_back(cluster.entry());
  }
  return palette;
}

int color_distance(Pixel one, Pixel other) {
  int sum = 0;
  for (int channel = 0; channel < channel_count; ++channel) {
    const int difference = channel_of(one, channel) - channel_of(other, channel);
    sum += difference * difference;
  }
  return sum;
}

ColorMatcher::ColorMatcher(const Palette& palette) : size_(palette.size()) {
  for (int channel = 0; channel < channel_count; ++channel) {
    for (std::size_t index = 0; index < size_; ++index) {
      channels_[channel][index] = channel_of(palette[index], channel);
    }
  }
}

ColorMatcher::Match ColorMatcher::search(Pixel pixel) const {
  const Pixel color = solid_color(pixel);
  // The distance and the index share a number, so that the search is a plain minimum.
  int best = 0;
  simd::run([this, color, &best] {
    int least = std::numeric_limits<int>::max();
    for (int index = 0; index < static_cast<int>(size_); ++index) {
      int distance = 0;
      for (int channel = 0; channel < channel_count; ++channel) {
        const std::int32_t* const levels = channels_[channel].data();
        const int difference = levels[index] - channel_of(color, channel);
        distance += difference * difference;
      }
      least = std::min(least, distance << 8 | index);
    }
    best = least;
  });
  return {pixel, static_cast<std::uint16_t>(std::min(best >> 8, 0xffff)),
          static_cast<std::uint8_t>(best)};
}

}  // namespace panto::codec
