#include "codec/scanlines.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>
#include <numeric>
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
struct RowStatistics {
  std::uint64_t changes = 0;
  std::uint64_t edges = 0;
  std::uint64_t sub_cost = 0;
  std::uint64_t up_cost = 0;

  /// Takes whole groups of eight pixels, so that vectors of any width give the same counts.
  void add(std::span<const Pixel> row, std::span<const Pixel> above) {
    constexpr std::uint8_t largest_small_step = 8;
    constexpr std::uint8_t highest_cost = 4;
    constexpr std::size_t lanes = sizeof(Lanes) / sizeof(Pixel);
    // The sums are kept in bytes for as long as those cannot overflow.
    constexpr int stretch = 255 / highest_cost;
    const std::size_t end = row.empty() ? 0 : 1 + (row.size() - 1) / 8 * 8;
    for (std::size_t x = 1; x < end;) {
      std::array<Lanes, 4> sums{};
      for (int i = 0; i < stretch && x < end; ++i, x += lanes) {
        const auto here = simd::load<Lanes>(&row[x]);
        const Lanes across = magnitudes(here - simd::load<Lanes>(&row[x - 1]));
        const Lanes down = magnitudes(here - simd::load<Lanes>(&above[x]));
        sums[0] += capped(across, 1);
        sums[1] += capped(across - capped(across, largest_small_step), 1);
        sums[2] += capped(across, highest_cost);
        sums[3] += capped(down, highest_cost);
      }
      changes += total(sums[0]);
      edges += total(sums[1]);
      sub_cost += total(sums[2]);
      up_cost += total(sums[3]);
    }
  }

 private:
  using Lanes = simd::U8xN;

  static Lanes least(Lanes left, Lanes right) { return left < right ? left : right; }
  static Lanes magnitudes(Lanes differences) { return least(differences, -differences); }
  static Lanes capped(Lanes values, std::uint8_t cap) { return least(values, Lanes{} + cap); }
  static unsigned total(Lanes values) {
    const auto bytes = simd::load<std::array<std::uint8_t, sizeof values>>(&values);
    return std::accumulate(bytes.begin(), bytes.end(), 0U);
  }
};

void write_channels(std::span<const Pixel> pixels, ColorType channels, std::uint8_t* bytes) {
  if (channels == ColorType::rgb) {
    write_rgb(pixels, bytes);
  } else {
    write_rgba(pixels, bytes);
  }
}

}  // namespace

RowFilter choose_filter(ConstBitmapView rows) {
  constexpr int sample_spacing = 16;
  RowStatistics texture;
  simd::run([&] {
    for (int y = std::clamp(rows.height / 2, 1, sample_spacing / 2); y < rows.height;
         y += sample_spacing) {
      texture.add(rows.row(y), rows.row(y - 1));
    }
  });
  // The ratio is the one that did best on a mix of icons, charts, maps and wallpapers.
  constexpr std::uint64_t changes_per_edge = 3;
  if (texture.changes <= changes_per_edge * texture.edges) {
    return RowFilter::none;
  }
  return texture.sub_cost < texture.up_cost ? RowFilter::sub : RowFilter::up;
}

void ScanlineMaker::start(ConstBitmapView rows, ColorType channels,
                          std::optional<RowFilter> filter) {
  const auto pixel_size = static_cast<std::ptrdiff_t>(channels);
  rows_ = rows;
  channels_ = channels;
  filter_ = filter;
  row_size_ = rows.width * pixel_size;
  next_row_ = 0;

  const std::size_t padded_size = pixel_size + row_size_ + row_slack;
  const std::span<std::uint8_t> two_rows = two_rows_.take(2 * padded_size);
  std::ranges::fill(two_rows, 0);
  row_ = &two_rows[pixel_size];
  above_ = row_ + padded_size;
}

Bytes ScanlineMaker::next(std::size_t room) {
  const std::size_t line_size = 1 + row_size_;
  const std::size_t count = std::clamp<std::size_t>(room / line_size, 1, rows_.height - next_row_);
  std::uint8_t* const lines = scanlines_.take(count * line_size + row_slack).data();
  for (std::size_t i = 0; i < count; ++i, ++next_row_) {
    make_line(lines + i * line_size);
  }
  return {lines, count * line_size};
}

void ScanlineMaker::make_line(std::uint8_t* line) {
  RowFilter filter = filter_.value_or(RowFilter::sub);
  if (filter == RowFilter::none) {
    write_channels(rows_.row(next_row_), channels_, line + 1);
  } else {
    std::swap(row_, above_);
    write_channels(rows_.row(next_row_), channels_, row_);
    const RowPair pair{row_, above_, row_size_, static_cast<std::ptrdiff_t>(channels_)};
    if (next_row_ == 0) {
      filter = RowFilter::sub;
    } else if (!filter_) {
      filter = least_filter(pair, line + 1);
    }
    apply_filter(filter, pair, line + 1);
  }
  line[0] = static_cast<std::uint8_t>(filter);
}

}  // namespace panto::codec
