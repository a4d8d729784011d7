#include "codec/scanlines.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

#include "base/simd.hpp"
#include "codec/alpha.hpp"

namespace panto::codec {
namespace {

/// A row and the one above, each with a pixel of zeros before it.
struct RowPair {
  const std::uint8_t* row;
  const std::uint8_t* above;
  std::ptrdiff_t size;
  std::ptrdiff_t pixel_size;
};

/// How far a difference modulo 256 is from zero.
std::uint8_t magnitude(std::uint8_t difference) {
  return std::min<std::uint8_t>(difference, -difference);
}

int paeth_prediction(int left, int above, int corner) {
  const int from_left = std::abs(above - corner);
  const int from_above = std::abs(left - corner);
  const int from_corner = std::abs(left + above - 2 * corner);
  const int other = from_above <= from_corner ? above : corner;
  return from_left <= std::min(from_above, from_corner) ? left : other;
}

void apply_filter(RowFilter filter, RowPair rows, std::uint8_t* out) {
  const auto subtract = [rows, out](auto predict) {
    simd::run([rows, out, predict] {
      // Copies that no store of a byte can alias, which lets the loop be vectorised.
      const auto [row, above, size, step] = rows;
      std::uint8_t* const residue = out;
      for (std::ptrdiff_t i = 0; i < size; ++i) {
        residue[i] = row[i] - predict(row[i - step], above[i], above[i - step]);
      }
    });
  };
  switch (filter) {
    case RowFilter::none:
      return subtract([](int, int, int) { return 0; });
    case RowFilter::sub:
      return subtract([](int left, int, int) { return left; });
    case RowFilter::up:
      return subtract([](int, int above, int) { return above; });
    case RowFilter::average:
      return subtract([](int left, int above, int) { return (left + above) / 2; });
    case RowFilter::paeth:
      return subtract(
          [](int left, int above, int corner) { return paeth_prediction(left, above, corner); });
  }
}

/// The heuristic that the specification recommends in section 12.8. `trial` is overwritten.
RowFilter least_filter(RowPair rows, std::uint8_t* trial) {
  RowFilter best = RowFilter::none;
  std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
  for (const RowFilter filter :
       {RowFilter::none, RowFilter::sub, RowFilter::up, RowFilter::average, RowFilter::paeth}) {
    apply_filter(filter, rows, trial);
    std::uint64_t sum = 0;
    simd::run([&sum, residue = Bytes(trial, rows.size)] {
      std::uint64_t total = 0;
      for (const std::uint8_t difference : residue) {
        total += magnitude(difference);
      }
      sum = total;
    });
    if (sum < least) {
      least = sum;
      best = filter;
    }
  }
  return best;
}

/// Counts of how the bytes of some rows differ from their neighbours.
struct Texture {
  std::uint64_t small_steps = 0;
  std::uint64_t edges = 0;
  std::uint64_t sub_cost = 0;
  std::uint64_t up_cost = 0;

  void add(RowPair rows) {
    constexpr std::uint8_t largest_small_step = 8;
    constexpr std::uint8_t highest_cost = 4;
    // Sums of 16 bits fill a vector best, and cannot overflow within a stretch.
    constexpr std::ptrdiff_t stretch = 8192;
    for (std::ptrdiff_t start = 0; start < rows.size; start += stretch) {
      std::uint16_t changes = 0;
      std::uint16_t large = 0;
      std::uint16_t sub = 0;
      std::uint16_t up = 0;
      const std::ptrdiff_t end = std::min(rows.size, start + stretch);
      for (std::ptrdiff_t i = start; i < end; ++i) {
        const std::uint8_t step = magnitude(rows.row[i] - rows.row[i - rows.pixel_size]);
        changes += step != 0 ? 1 : 0;
        large += step > largest_small_step ? 1 : 0;
        sub += std::min(step, highest_cost);
        up += std::min(magnitude(rows.row[i] - rows.above[i]), highest_cost);
      }
      small_steps += changes - large;
      edges += large;
      sub_cost += sub;
      up_cost += up;
    }
  }
};

void write_channels(std::span<const Pixel> pixels, Channels channels, std::uint8_t* bytes) {
  if (channels == Channels::rgb) {
    write_rgb(pixels, bytes);
  } else {
    write_rgba(pixels, bytes);
  }
}

}  // namespace

RowFilter choose_filter(ConstBitmapView rows) {
  constexpr int sample_spacing = 16;
  constexpr std::ptrdiff_t pixel_size = sizeof(Pixel);
  const auto from_second_pixel = [rows](int y) {
    return reinterpret_cast<const std::uint8_t*>(rows.row(y).data() + 1);
  };
  Texture texture;
  simd::run([&] {
    for (int y = std::clamp(rows.height / 2, 1, sample_spacing / 2); y < rows.height;
         y += sample_spacing) {
      texture.add({from_second_pixel(y), from_second_pixel(y - 1), (rows.width - 1) * pixel_size,
                   pixel_size});
    }
  });
  if (texture.small_steps <= 2 * texture.edges) {
    return RowFilter::none;
  }
  return texture.sub_cost < texture.up_cost ? RowFilter::sub : RowFilter::up;
}

Bytes ScanlineMaker::make(ConstBitmapView rows, Channels channels,
                          std::optional<RowFilter> filter) {
  const auto pixel_size = static_cast<std::ptrdiff_t>(channels);
  const std::ptrdiff_t row_size = rows.width * pixel_size;
  const std::size_t size = (1 + row_size) * rows.height;
  std::uint8_t* const scanlines = scanlines_.take(size + row_slack).data();

  const std::size_t padded_size = pixel_size + row_size + row_slack;
  const std::span<std::uint8_t> two_rows = two_rows_.take(2 * padded_size);
  std::ranges::fill(two_rows, 0);
  std::uint8_t* row = &two_rows[pixel_size];
  std::uint8_t* above = row + padded_size;

  for (int y = 0; y < rows.height; ++y) {
    std::uint8_t* const line = scanlines + y * (1 + row_size);
    RowFilter used = RowFilter::none;
    if (filter == RowFilter::none) {
      write_channels(rows.row(y), channels, line + 1);
    } else {
      std::swap(row, above);
      write_channels(rows.row(y), channels, row);
      const RowPair pair{row, above, row_size, pixel_size};
      used = y == 0 ? RowFilter::sub : filter ? *filter : least_filter(pair, line + 1);
      apply_filter(used, pair, line + 1);
    }
    line[0] = static_cast<std::uint8_t>(used);
  }
  return {scanlines, size};
}

}  // namespace panto::codec
