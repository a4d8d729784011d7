#include "codec/color_census.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "codec/runs.hpp"

namespace panto::codec {
namespace {

/// Replaces each channel's low bits with its high ones, which keeps black and white as they are.
Pixel coarsened(Pixel color, int bits) {
  const Pixel low_bits = ((1U << bits) - 1) * 0x010101;
  return (color & ~low_bits) | (color >> (8 - bits) & low_bits);
}

}  // namespace

Pixel solid_color(Pixel pixel) {
  const unsigned alpha = alpha_of(pixel);
  if (alpha == 0xff) {
    return pixel;
  }
  const auto straight = [alpha](unsigned channel) {
    return (255 * std::min(channel, alpha) + alpha / 2) / alpha;
  };
  return pack_pixel(straight(red_of(pixel)), straight(green_of(pixel)), straight(blue_of(pixel)),
                    0xff);
}

void Histogram::add(Pixel color, std::uint64_t count) {
  // Five bits a channel always fit.
  constexpr std::size_t most_colors = 1 << 15;
  insert(color, count);
  while (used_ > most_colors) {
    rebuild(slots_.size(), dropped_bits_ + 1);
  }
  if (2 * used_ > slots_.size()) {
    rebuild(2 * slots_.size(), dropped_bits_);
  }
}

void Histogram::add(const Histogram& other) {
  if (other.dropped_bits_ > dropped_bits_) {
    rebuild(slots_.size(), other.dropped_bits_);
  }
  for (const auto [color, count] : other.counts()) {
    add(color, count);
  }
}

std::vector<ColorCount> Histogram::counts() const {
  std::vector<ColorCount> counts;
  std::ranges::copy_if(slots_, std::back_inserter(counts),
                       [](const ColorCount& slot) { return slot.color != 0; });
  return counts;
}

void Histogram::insert(Pixel color, std::uint64_t count) {
  const Pixel key = coarsened(color, dropped_bits_);
  // With the hash's top bits, a table added in the order of its slots would pile up in a smaller
  // one.
  std::size_t at = hash_of(key, 20) & (slots_.size() - 1);
  while (slots_[at].color != key && slots_[at].color != 0) {
    at = (at + 1) & (slots_.size() - 1);
  }
  used_ += std::exchange(slots_[at].color, key) == 0 ? 1 : 0;
  slots_[at].count += count;
}

void Histogram::rebuild(std::size_t slot_count, int dropped_bits) {
  const std::vector<ColorCount> held = counts();
  slots_.assign(slot_count, {});
  used_ = 0;
  dropped_bits_ = dropped_bits;
  for (const auto [color, count] : held) {
    insert(color, count);
  }
}

void ColorCensus::add(std::span<const Pixel> row, int weight) {
  constexpr std::size_t long_run = 16;
  for_each_run(row, [this, weight](Pixel pixel, std::size_t /*start*/, std::size_t length) {
    if (is_solid(pixel)) {
      (length >= long_run ? long_runs_ : short_runs_).add(solid_color(pixel), length * weight);
    } else {
      has_clear_pixels_ = true;
    }
  });
}

void ColorCensus::add(const ColorCensus& other) {
  long_runs_.add(other.long_runs_);
  short_runs_.add(other.short_runs_);
  has_clear_pixels_ |= other.has_clear_pixels_;
}

std::vector<ColorCount> ColorCensus::counts() const {
  std::vector<ColorCount> all = long_runs_.counts();
  std::ranges::copy(short_runs_.counts(), std::back_inserter(all));
  std::ranges::sort(all, {}, &ColorCount::color);
  std::vector<ColorCount> merged;
  for (const ColorCount& entry : all) {
    if (!merged.empty() && merged.back().color == entry.color) {
      merged.back().count += entry.count;
    } else {
      merged.push_back(entry);
    }
  }
  return merged;
}

}  // namespace panto::codec
