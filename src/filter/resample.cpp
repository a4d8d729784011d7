#include "filter/resample.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "filter/lanes.hpp"
#include "filter/rows.hpp"

namespace panto::filter {
namespace {

constexpr int whole_weight = 256;
// Halves round up in one direction and down in the other, so that no bias builds up over passes.
constexpr std::uint16_t round_half_up = whole_weight / 2;
constexpr std::uint16_t round_half_down = round_half_up - 1;

struct LinePair {
  const void* first = nullptr;
  const void* second = nullptr;
  /// The weight in both halves, which spreads over a vector by a plain load.
  std::uint32_t weights = 0;
};
using LinePairs = std::array<LinePair, AxisKernel::max_pairs>;

LinePair pair_lines(const void* first, const void* second, std::uint32_t weight) {
  return {first, second, weight << 16 | weight};
}

// Bytes are weighed in place, two to a word. The sum of whole words is wrong for the even bytes by
// exactly the odd bytes' sum shifted up, which saves masking them out for every tap.
template <int count>
void weigh_lines(void* out, std::size_t bytes, const LinePairs& lines, std::uint16_t rounding) {
  std::array<LinePair, count> pairs;
  std::copy_n(lines.begin(), count, pairs.begin());
  for (std::size_t at = 0; at < bytes; at += vector_bytes) {
    Words both{};
    Words odd{};
#pragma GCC unroll 10
    for (const LinePair& pair : pairs) {
      const auto first = simd::load<Words>(static_cast<const std::byte*>(pair.first) + at);
      const auto second = simd::load<Words>(static_cast<const std::byte*>(pair.second) + at);
      const auto weight = reinterpret_cast<Words>(Samples{} + pair.weights);
      both += (first + second) * weight;
      odd += ((first >> 8) + (second >> 8)) * weight;
    }
    const Words even = both - (odd << 8);
    simd::store(static_cast<std::byte*>(out) + at,
                (even + rounding) >> 8 | ((odd + rounding) & 0xff00));
  }
}

// Pairs past `count` have no weight, so a few lengths of loop serve every kernel.
constexpr int unrolled_pairs(int count) {
  return count + count % 2;
}

template <int count = 2>
void weigh(void* out, std::size_t bytes, const LinePairs& lines, int used, std::uint16_t rounding) {
  if (used <= count) {
    weigh_lines<count>(out, bytes, lines, rounding);
  } else if constexpr (count < AxisKernel::max_pairs) {
    weigh<count + 2>(out, bytes, lines, used, rounding);
  }
}

template <class Sample>
void take_every_other(Sample* __restrict out, const Sample* __restrict samples, int count) {
  for (int x = 0; x < count; ++x) {
    out[x] = samples[2 * x];
  }
}

template <class Sample>
void interleave(Sample* __restrict out, const Sample* __restrict first,
                const Sample* __restrict second, int count) {
  for (int x = 0; x < count; ++x) {
    out[2 * x] = first[x];
    out[2 * x + 1] = second[x];
  }
}

// Makes each row of the output down the columns first, then along the row.
template <class Sample>
class RowResampler {
 public:
  RowResampler(const Plane<Sample>& input, const Pass& pass, const PixelBox& box)
      : pass_(pass),
        box_(box),
        window_(pass.input_for(box)),
        input_(input.cropped(window_)),
        blank_(scratch_row<Sample>(input_.box().width())),
        line_(scratch_row<Sample>(window_.width() + 2)),
        phases_{line_, line_} {}

  void operator()(Sample* out, int y) {
    weigh_columns(y);
    const int width = box_.width();
    // Doubling weighs the line twice, for the even outputs and for the odd.
    const int passes = pass_.x.rate() == AxisKernel::Rate::twice ? 2 : 1;
    const int count = pass_.x.center(box_.right - 1) - pass_.x.center(box_.left) + 1;
    for (int phase = 0; phase < passes; ++phase) {
      Sample* target = pass_.x.rate() == AxisKernel::Rate::same ? out : phases_[phase].data();
      weigh_line(target, box_.left + phase, count);
    }
    if (pass_.x.rate() == AxisKernel::Rate::half) {
      take_every_other(out, phases_[0].data(), width);
    } else if (pass_.x.rate() == AxisKernel::Rate::twice) {
      // A new plane's rows have room for an even number of samples.
      interleave(out, phases_[0].data(), phases_[1].data(), (width + 1) / 2);
    }
  }

 private:
  const Sample* input_row(int y) const {
    return y < input_.box().top || y >= input_.box().bottom ? blank_.data() : input_.row(y);
  }

  void weigh_columns(int y) {
    const int center = pass_.y.center(y);
    for (int number = 0; number < unrolled_pairs(pass_.y.pair_count()); ++number) {
      const TapPair taps = pass_.y.pair(y, number);
      lines_[number] =
          pair_lines(input_row(center + taps.first), input_row(center + taps.second), taps.weight);
    }
    Sample* start = line_.data() + (input_.box().left - window_.left);
    const int width = input_.box().width();
    weigh(start, width * sizeof(Sample), lines_, pass_.y.pair_count(), round_half_up);
    simd::store(start + width, Samples{});
  }

  void weigh_line(Sample* out, int x, int count) {
    const Sample* center = line_.data() + (pass_.x.center(x) - window_.left);
    for (int number = 0; number < unrolled_pairs(pass_.x.pair_count()); ++number) {
      const TapPair taps = pass_.x.pair(x, number);
      lines_[number] = pair_lines(center + taps.first, center + taps.second, taps.weight);
    }
    weigh(out, count * sizeof(Sample), lines_, pass_.x.pair_count(), round_half_down);
  }

  const Pass& pass_;
  PixelBox box_;
  PixelBox window_;
  Plane<Sample> input_;
  std::vector<Sample> blank_;
  std::vector<Sample> line_;
  std::array<std::vector<Sample>, 2> phases_;
  LinePairs lines_;
};

// The outputs, from the first to one past the last, that read inputs from `start` up to `end`.
std::pair<int, int> outputs_reading(const AxisKernel& kernel, int start, int end) {
  const int first = start - kernel.after();
  const int last = end - 1 + kernel.before();
  switch (kernel.rate()) {
    case AxisKernel::Rate::half:
      return {(first + 1) >> 1, (last >> 1) + 1};
    case AxisKernel::Rate::twice:
      return {2 * first + 1, 2 * last + 1};
    case AxisKernel::Rate::same:
      break;
  }
  return {first, last + 1};
}

}  // namespace

AxisKernel AxisKernel::gaussian(double deviation) {
  AxisKernel kernel;
  if (deviation <= 0) {
    return kernel;
  }
  std::array<double, max_pairs + 1> tails{};
  for (int distance = max_pairs - 1; distance >= 0; --distance) {
    const double spread = distance / deviation;
    tails[distance] = tails[distance + 1] + std::exp(-spread * spread / 2);
  }
  // Rounding the tails, and not each weight, keeps a blurred edge within half a level.
  const double total = tails[0] + tails[1];
  const auto rounded_tail = [&](int distance) {
    return distance == 0 ? whole_weight / 2
                         : static_cast<int>(std::lround(tails[distance] / total * whole_weight));
  };
  int distance = 0;
  for (; rounded_tail(distance) > 0; ++distance) {
    const int weight = rounded_tail(distance) - rounded_tail(distance + 1);
    kernel.pairs_[distance] = {-distance, distance, static_cast<std::uint16_t>(weight)};
  }
  kernel.pair_count_ = distance;
  kernel.before_ = kernel.after_ = distance - 1;
  return kernel;
}

// Weighs four inputs as 1, 3, 3, 1.
AxisKernel AxisKernel::halving() {
  AxisKernel kernel;
  kernel.rate_ = Rate::half;
  kernel.pair_count_ = 2;
  kernel.before_ = 1;
  kernel.after_ = 2;
  kernel.pairs_ = {{{0, 1, whole_weight * 3 / 8}, {-1, 2, whole_weight / 8}}};
  return kernel;
}

// Weighs the nearer input and the farther as 3 and 1.
AxisKernel AxisKernel::doubling() {
  AxisKernel kernel;
  kernel.rate_ = Rate::twice;
  kernel.pair_count_ = 2;
  kernel.before_ = kernel.after_ = 1;
  kernel.pairs_ = {{{0, 0, whole_weight / 4}, {0, 1, whole_weight / 4}}};
  return kernel;
}

int AxisKernel::center(int index) const {
  if (rate_ == Rate::same) {
    return index;
  }
  return rate_ == Rate::half ? 2 * index : index >> 1;
}

TapPair AxisKernel::pair(int index, int number) const {
  TapPair taps = pairs_[number];
  if (rate_ == Rate::twice && index % 2 == 0) {
    taps.second = -taps.second;
  }
  return taps;
}

PixelBox Pass::input_for(const PixelBox& area) const {
  if (area.is_empty()) {
    return {};
  }
  return {x.center(area.left) - x.before(), y.center(area.top) - y.before(),
          x.center(area.right - 1) + x.after() + 1, y.center(area.bottom - 1) + y.after() + 1};
}

PixelBox Pass::output_for(const PixelBox& input) const {
  if (input.is_empty()) {
    return {};
  }
  const auto [left, right] = outputs_reading(x, input.left, input.right);
  const auto [top, bottom] = outputs_reading(y, input.top, input.bottom);
  return {left, top, right, bottom};
}

template <class Sample>
Plane<Sample> resample(const Plane<Sample>& input, const Pass& pass, const PixelBox& area,
                       Task& task) {
  const PixelBox box = intersected(area, pass.output_for(input.box()));
  return make_plane<Sample>(box, Effort::light, task,
                            [&] { return RowResampler<Sample>(input, pass, box); });
}

template Plane<Alpha> resample(const Plane<Alpha>&, const Pass&, const PixelBox&, Task&);
template Plane<Pixel> resample(const Plane<Pixel>&, const Pass&, const PixelBox&, Task&);

}  // namespace panto::filter
