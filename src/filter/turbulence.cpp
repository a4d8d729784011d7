// Perlin noise as Filter Effects Level 1, section 9.21, defines it, with the four channels side by
// side in one vector.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "filter/lanes.hpp"
#include "filter/primitives.hpp"
#include "filter/rows.hpp"

namespace panto::filter {
namespace {

using fe::Turbulence;
using simd::F32x4;

// Further octaves together change no pixel by a level.
constexpr int max_octaves = 9;

constexpr int lattice_size = 256;
constexpr int noise_channels = 4;

// Park and Miller's minimal standard generator.
class NoiseRandom {
 public:
  explicit NoiseRandom(std::int64_t seed)
      : state_(seed <= 0 ? -(seed % (modulus - 1)) + 1 : std::min(seed, modulus - 1)) {}

  int below(int bound) {
    state_ = state_ * multiplier % modulus;
    return static_cast<int>(state_ % bound);
  }

 private:
  static constexpr std::int64_t modulus = 2'147'483'647;
  static constexpr std::int64_t multiplier = 16'807;
  std::int64_t state_;
};

// Where a coordinate falls between two lines of the lattice.
struct LatticeCell {
  std::uint8_t before = 0;
  std::uint8_t after = 0;
  float fraction = 0;
  float eased = 0;
};

class Lattice {
 public:
  explicit Lattice(std::int32_t seed) {
    NoiseRandom random(seed);
    std::array<LatticeGradient, lattice_size> gradients{};
    for (int channel = 0; channel < noise_channels; ++channel) {
      for (LatticeGradient& gradient : gradients) {
        const double x = random.below(2 * lattice_size) - lattice_size;
        const double y = random.below(2 * lattice_size) - lattice_size;
        const double length = std::max(1.0, std::sqrt(x * x + y * y));
        gradient.x[channel] = static_cast<float>(x / length);
        gradient.y[channel] = static_cast<float>(y / length);
      }
    }
    std::iota(shuffle_.begin(), shuffle_.end(), 0);
    for (int index = lattice_size - 1; index > 0; --index) {
      std::swap(shuffle_[index], shuffle_[random.below(lattice_size)]);
    }
    for (int index = 0; index < lattice_size; ++index) {
      gradients_[index] = gradients[shuffle_[index]];
    }
  }

  F32x4 noise(const LatticeCell& x, const LatticeCell& y) const {
    const auto along = [&](std::uint8_t row, float down) {
      const LatticeGradient& left = gradients_[(shuffle_[x.before] + row) % lattice_size];
      const LatticeGradient& right = gradients_[(shuffle_[x.after] + row) % lattice_size];
      const F32x4 from = left.x * x.fraction + left.y * down;
      const F32x4 to = right.x * (x.fraction - 1) + right.y * down;
      return from + (to - from) * x.eased;
    };
    const F32x4 top = along(y.before, y.fraction);
    return top + (along(y.after, y.fraction - 1) - top) * y.eased;
  }

 private:
  struct LatticeGradient {
    F32x4 x;
    F32x4 y;
  };
  std::array<std::uint8_t, lattice_size> shuffle_{};
  std::array<LatticeGradient, lattice_size> gradients_{};
};

// The nearest frequency that fits a whole number of cells into `length`.
double stitched_frequency(double frequency, double length) {
  const double lower = std::floor(length * frequency) / length;
  const double higher = std::ceil(length * frequency) / length;
  return lower > 0 && frequency / lower < higher / frequency ? lower : higher;
}

std::uint8_t lattice_line(double whole) {
  const double wrapped = whole - lattice_size * std::floor(whole / lattice_size);
  return wrapped >= 0 && wrapped < lattice_size ? static_cast<std::uint8_t>(wrapped) : 0;
}

struct NoiseAxis {
  double frequency;
  double tile_start;
  double tile_length;
  /// From the node's space to the grid.
  double scale;
  double shift;
};

// For each pixel from `first` up to `end`, its cell in each octave.
std::vector<LatticeCell> locate_cells(const NoiseAxis& axis, bool stitch, int first, int end,
                                      int octaves) {
  const double frequency =
      stitch ? stitched_frequency(axis.frequency, axis.tile_length) : axis.frequency;
  std::vector<LatticeCell> cells;
  cells.reserve(static_cast<std::size_t>(end - first) * octaves);
  for (int pixel = first; pixel < end; ++pixel) {
    double place = (pixel + 0.5 - axis.shift) / axis.scale * frequency;
    double period = stitch ? std::round(axis.tile_length * frequency) : 0;
    double wrap = std::floor(axis.tile_start * frequency) + period;
    for (int octave = 0; octave < octaves; ++octave, place *= 2, period *= 2, wrap *= 2) {
      const double whole = std::floor(place);
      const auto line = [&](double at) { return lattice_line(at >= wrap ? at - period : at); };
      const auto fraction = static_cast<float>(place - whole);
      cells.push_back(
          {line(whole), line(whole + 1), fraction, fraction * fraction * (3 - 2 * fraction)});
    }
  }
  return cells;
}

Pixel noise_pixel(const Lattice& lattice, fe::Noise kind, const LatticeCell* x,
                  const LatticeCell* y, int octaves) {
  const bool fractal = kind == fe::Noise::fractal;
  F32x4 sum{};
  float amplitude = 1;
  for (int octave = 0; octave < octaves; ++octave, amplitude /= 2) {
    const F32x4 noise = lattice.noise(x[octave], y[octave]);
    sum += (fractal ? noise : greater(noise, -noise)) * amplitude;
  }
  const F32x4 color = lesser(greater(fractal ? (sum + 1) * 0.5F : sum, F32x4{}), F32x4{} + 1);
  const F32x4 levels = color * (F32x4{color[3], color[3], color[3], 1} * max_level) + 0.5F;
  const auto whole = __builtin_convertvector(levels, simd::I32x4);
  return pack_pixel(whole[0], whole[1], whole[2], whole[3]);
}

// `tile` is what `stitch` makes seamless, in the node's space.
Plane<Pixel> turbulence(const Turbulence& noise, const Box& tile, const Matrix& grid_from_node,
                        const PixelBox& area, Task& task) {
  const int octaves = std::clamp(noise.octaves, 0, max_octaves);
  // For a long, thin area these take far more than its pixels.
  const std::uint64_t lines = std::uint64_t{0} + area.width() + area.height();
  task.require(Limit::layer_bytes, lines * octaves * sizeof(LatticeCell));
  Plane<Pixel> plane(area, task);
  const Lattice lattice(noise.seed);
  const std::vector<LatticeCell> columns = locate_cells(
      {noise.frequency.width, tile.left, tile.width(), grid_from_node.a, grid_from_node.e},
      noise.stitch, area.left, area.right, octaves);
  const std::vector<LatticeCell> rows = locate_cells(
      {noise.frequency.height, tile.top, tile.height(), grid_from_node.d, grid_from_node.f},
      noise.stitch, area.top, area.bottom, octaves);
  for_each_strip(area, Effort::heavy, task, [&](const PixelBox& strip) {
    simd::run([&] {
      for (int y = strip.top; y < strip.bottom; ++y) {
        const LatticeCell* row = rows.data() + std::ptrdiff_t{y - area.top} * octaves;
        Pixel* out = plane.row(y);
        for (std::ptrdiff_t x = 0, width = area.width(); x < width; ++x) {
          out[x] = noise_pixel(lattice, noise.noise, columns.data() + x * octaves, row, octaves);
        }
      }
    });
  });
  return plane;
}

class MakeNoise final : public Operation {
 public:
  MakeNoise(const Turbulence& noise, const Box& tile) : noise_(noise), tile_(tile) {}

  FilterResult run(const Operands& in) const override {
    return {turbulence(noise_, tile_, in.request.grid_from_node, in.area(), in.task),
            in.step.space};
  }
  std::uint64_t work_per_pixel() const override {
    return heavy_work * (1 + std::clamp(noise_.octaves, 0, max_octaves));
  }

 private:
  const Turbulence& noise_;
  Box tile_;
};

}  // namespace

StepIndex add_steps(Planner& planner, const fe::Turbulence& noise, const Primitive& primitive) {
  return planner.add<MakeNoise>(primitive, noise, primitive.subregion);
}

}  // namespace panto::filter
