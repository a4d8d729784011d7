// Filter Effects Level 1, sections 9.10, 9.19 and 11.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <vector>

#include "filter/color_space.hpp"
#include "filter/primitives.hpp"

namespace panto::filter {
namespace {

using fe::Lighting;

// As in Skia, a spot's edge fades over this much of the cosine.
constexpr float cone_softness = 0.016F;

struct Vectors {
  Floats x;
  Floats y;
  Floats z;
};

Floats dot(const Vectors& left, const Vectors& right) {
  return left.x * right.x + left.y * right.y + left.z * right.z;
}

Vectors normalized(const Vectors& vector) {
  const Floats scale = 1 / square_root(greater(dot(vector, vector), splat(1e-30F)));
  return {vector.x * scale, vector.y * scale, vector.z * scale};
}

// Good to six digits for a positive `value`, and finite for any other.
Floats binary_logarithm(Floats value) {
  const auto bits = reinterpret_cast<simd::I32xN>(greater(value, splat(0)));
  // Splits off the power of two that leaves a factor between the roots of 1/2 and 2.
  constexpr std::int32_t root_half_bits = 0x3f3504f3;
  const simd::I32xN exponent = (bits - root_half_bits) >> 23;
  const auto factor = reinterpret_cast<Floats>(bits - exponent * (1 << 23));
  const Floats ratio = (factor - 1) / (factor + 1);
  const Floats square = ratio * ratio;
  const Floats series =
      ratio * (2 + square * (2.0F / 3 + square * (2.0F / 5 + square * (2.0F / 7))));
  return __builtin_convertvector(exponent, Floats) + series * std::numbers::log2e_v<float>;
}

// Good to four digits. Exponents beyond those of a float are clamped.
Floats power_of_two(Floats exponent) {
  constexpr float bias = 127;
  const Floats biased = greater(lesser(exponent + bias, splat(2 * bias - 1)), splat(1));
  const auto whole = __builtin_convertvector(biased + 0.5F, simd::I32xN);
  const Floats rest =
      (biased - __builtin_convertvector(whole, Floats)) * std::numbers::ln2_v<float>;
  const Floats series = 1 + rest * (1 + rest * (0.5F + rest * (1.0F / 6 + rest * (1.0F / 24))));
  return reinterpret_cast<Floats>(whole << 23) * series;
}

// Zero where `base` is not positive.
Floats power(Floats base, float exponent) {
  return base > 0 ? (exponent == 1 ? base : power_of_two(binary_logarithm(base) * exponent))
                  : Floats{};
}

float to_coordinate(double value) {
  constexpr double farthest = 1e15;
  return static_cast<float>(std::clamp(value, -farthest, farthest));
}

// Any of the three kinds of light, in floats.
class Light {
 public:
  explicit Light(const Lighting& lighting) {
    if (const auto* distant = std::get_if<fe::DistantLight>(&lighting.light)) {
      const double azimuth = to_radians(distant->azimuth);
      const double elevation = to_radians(distant->elevation);
      place_ = to_floats(
          {{std::cos(azimuth) * std::cos(elevation), std::sin(azimuth) * std::cos(elevation)},
           std::sin(elevation)});
      is_distant_ = true;
    } else if (const auto* point = std::get_if<fe::PointLight>(&lighting.light)) {
      place_ = to_floats(point->position);
    } else {
      aim(std::get<fe::SpotLight>(lighting.light));
    }
  }

  Vectors direction_from(const Vectors& point) const {
    const Vectors place = spread(place_);
    return is_distant_ ? place
                       : normalized({place.x - point.x, place.y - point.y, place.z - point.z});
  }

  Floats strength_towards(const Vectors& direction) const {
    if (!is_spot_) {
      return splat(1);
    }
    const Floats cosine = -dot(direction, spread(axis_));
    return power(cosine, exponent_) * saturate((cosine - cone_cosine_) * (1 / cone_softness));
  }

 private:
  using Triple = std::array<float, 3>;

  static Triple to_floats(const fe::LightPosition& position) {
    return {to_coordinate(position.place.x), to_coordinate(position.place.y),
            to_coordinate(position.height)};
  }
  static Vectors spread(const Triple& triple) {
    return {splat(triple[0]), splat(triple[1]), splat(triple[2])};
  }

  void aim(const fe::SpotLight& spot) {
    const Point across = spot.target.place - spot.position.place;
    const double down = spot.target.height - spot.position.height;
    const double length = std::hypot(across.x, across.y, down);
    is_spot_ = true;
    place_ = to_floats(spot.position);
    if (length > 0) {
      axis_ = to_floats({across * (1 / length), down / length});
    }
    exponent_ = static_cast<float>(spot.exponent);
    cone_cosine_ = static_cast<float>(std::cos(to_radians(spot.cone_angle)));
  }

  bool is_distant_ = false;
  bool is_spot_ = false;
  Triple place_{};
  Triple axis_{};
  float exponent_ = 1;
  float cone_cosine_ = 0;
};

// The heights that are lit.
struct Surface {
  Plane<Alpha> heights;
  /// Slopes at the edges of this box are taken from the inside alone.
  PixelBox edges;
  /// How many pixels to each side a gentle slope is measured over; see `without_terraces`.
  int reach = 1;
};

// Lights one row at a time. The specification's nine Sobel kernels all come to a difference along
// one axis of a weighted mean along the other, each taken over the pixels that exist.
class RowLighter {
 public:
  RowLighter(const Surface& surface, const Lighting& lighting, const Tint& color,
             const PixelBox& area)
      : lighting_(lighting),
        light_(lighting),
        color_(color),
        height_scale_(to_coordinate(lighting.surface_scale) / max_level),
        edges_(surface.edges),
        area_(area),
        reach_(surface.reach),
        window_(grown(area, {reach_, reach_})),
        above_(surface.heights, window_),
        middle_(surface.heights, window_),
        below_(surface.heights, window_),
        far_above_(surface.heights, window_),
        far_below_(surface.heights, window_),
        heights_(scratch_row<float>(window_.width())),
        means_(heights_),
        slopes_(heights_),
        far_slopes_(heights_) {}

  void operator()(Pixel* out, int y) {
    measure_columns(y);
    if (reach_ > 1) {
      measure_far_slopes(y);
    }
    if (area_.left == edges_.left) {
      mirror_edge(reach_ - 1, 1);
    }
    if (area_.right == edges_.right) {
      mirror_edge(window_.width() - reach_, -1);
    }
    for (int x = 0; x < area_.width(); x += float_lanes) {
      simd::store(out + x, shade(x, y));
    }
  }

 private:
  void measure_columns(int y) {
    const int top = std::max(y - 1, edges_.top);
    const int bottom = std::min(y + 1, edges_.bottom - 1);
    const Alpha* above = above_.row(top);
    const Alpha* middle = middle_.row(y);
    const Alpha* below = below_.row(bottom);
    // At an edge the row itself stands in for its neighbour, and must not count a third time.
    const int span = bottom - top;
    const float mean_scale = height_scale_ / static_cast<float>(span + 2);
    const float slope_scale = height_scale_ * 2 / static_cast<float>(std::max(span, 1));
    const float height_scale = height_scale_;
    float* const heights = heights_.data();
    float* const means = means_.data();
    float* const slopes = slopes_.data();
    for (int x = 0, width = window_.width(); x < width; ++x) {
      heights[x] = static_cast<float>(middle[x]) * height_scale;
      means[x] = static_cast<float>(above[x] + span * middle[x] + below[x]) * mean_scale;
      slopes[x] = static_cast<float>(below[x] - above[x]) * slope_scale;
    }
  }

  void measure_far_slopes(int y) {
    const Alpha* above = far_above_.row(y - reach_);
    const Alpha* below = far_below_.row(y + reach_);
    const float scale = height_scale_ / static_cast<float>(reach_);
    float* const slopes = far_slopes_.data();
    for (int x = 0, width = window_.width(); x < width; ++x) {
      slopes[x] = static_cast<float>(below[x] - above[x]) * scale;
    }
  }

  // Heights have 256 levels, so an enlarged slope is a flight of terraces. Where a slope measured
  // further apart differs by no more than that rounding can explain, it is the better one.
  Floats without_terraces(Floats near, Floats far) const {
    constexpr float rounding_in_levels = 1.5F;
    const Floats difference = greater(near - far, far - near);
    return difference <= rounding_in_levels * std::abs(height_scale_) ? far : near;
  }

  // Gives the column outside an edge the values with which the inner formula yields the edge's.
  void mirror_edge(int outside, int inwards) {
    const int edge = outside + inwards;
    const int inner = edges_.width() > 1 ? edge + inwards : edge;
    means_[outside] = 2 * means_[edge] - means_[inner];
    slopes_[outside] = (2 * slopes_[edge] + slopes_[inner]) / 3;
  }

  Samples shade(int x, int y) const {
    const auto at = [column = x + reach_](const std::vector<float>& values, int offset) {
      return simd::load<Floats>(values.data() + column + offset);
    };
    Floats across = at(means_, -1) - at(means_, 1);
    Floats down = (at(slopes_, -1) + 2 * at(slopes_, 0) + at(slopes_, 1)) * -0.25F;
    if (reach_ > 1) {
      across = without_terraces(
          across, (at(heights_, -reach_) - at(heights_, reach_)) / static_cast<float>(reach_));
      down = without_terraces(down, -at(far_slopes_, 0));
    }
    const Vectors normal = normalized({across, down, splat(1)});
    const simd::I32xN columns = simd::lane_numbers<simd::I32xN>() + (area_.left + x);
    const Vectors direction = light_.direction_from(
        {__builtin_convertvector(columns, Floats) + 0.5F, splat(y + 0.5F), at(heights_, 0)});
    const bool diffuse = lighting_.reflection == fe::Reflection::diffuse;
    const Floats reflected =
        diffuse ? dot(normal, direction)
                : power(dot(normal, normalized({direction.x, direction.y, direction.z + 1})),
                        static_cast<float>(lighting_.exponent));
    const Floats strength =
        reflected * static_cast<float>(lighting_.constant) * light_.strength_towards(direction);
    const float brightest = std::max({color_.red, color_.green, color_.blue});
    return pack_premultiplied({strength * color_.red, strength * color_.green,
                               strength * color_.blue, diffuse ? splat(1) : strength * brightest});
  }

  const Lighting& lighting_;
  Light light_;
  Tint color_;
  float height_scale_;
  PixelBox edges_;
  PixelBox area_;
  int reach_;
  PixelBox window_;
  RowReader<Alpha> above_;
  RowReader<Alpha> middle_;
  RowReader<Alpha> below_;
  RowReader<Alpha> far_above_;
  RowReader<Alpha> far_below_;
  std::vector<float> heights_;
  std::vector<float> means_;
  std::vector<float> slopes_;
  std::vector<float> far_slopes_;
};

// The light's positions and the surface's scale are in pixels.
class Illuminate final : public Operation {
 public:
  Illuminate(const Lighting& lighting, int reach) : lighting_(lighting), reach_(reach) {}

  FilterResult run(const Operands& in) const override {
    // A RowLighter has four rows of floats and five of alphas.
    in.task.require(Limit::layer_bytes, (4 * sizeof(float) + 5) * in.area().width());
    const Surface surface{alpha_plane(in.first, in.task), in.step.subregion, reach_};
    const Color& own = lighting_.color;
    const Tint color =
        converted({own.red, own.green, own.blue}, ColorInterpolation::srgb, in.step.space);
    return {make_plane<Pixel>(in.area(), Effort::heavy, in.task,
                              [&] { return RowLighter(surface, lighting_, color, in.area()); }),
            in.step.space};
  }
  PixelBox area_read(const Step& step, std::size_t) const override {
    return grown(step.needed, {reach_, reach_});
  }
  bool reads_color(const Step&, std::size_t) const override { return false; }
  std::uint64_t work_per_pixel() const override { return heavy_work; }

 private:
  Lighting lighting_;
  int reach_;
};

// A height scales by the mean of the two axes, as in Skia, so a relief is the same at any size.
double transformed_height(const Matrix& matrix, double height) {
  return height * (matrix.a + matrix.d) / 2;
}

fe::LightPosition transformed_light(const Matrix& matrix, const fe::LightPosition& position) {
  return {matrix * position.place, transformed_height(matrix, position.height)};
}

}  // namespace

StepIndex add_steps(Planner& planner, const fe::Lighting& lighting, const Primitive& primitive) {
  Lighting on_grid = lighting;
  on_grid.surface_scale = transformed_height(planner.grid_from_node(), lighting.surface_scale);
  if (auto* point = std::get_if<fe::PointLight>(&on_grid.light)) {
    point->position = transformed_light(planner.grid_from_node(), point->position);
  } else if (auto* spot = std::get_if<fe::SpotLight>(&on_grid.light)) {
    spot->position = transformed_light(planner.grid_from_node(), spot->position);
    spot->target = transformed_light(planner.grid_from_node(), spot->target);
  }
  // Half a user unit to each side.
  constexpr double longest_reach = 32;
  const double reach =
      std::clamp(transformed_height(planner.grid_from_node(), 0.5), 1.0, longest_reach);
  return planner.add<Illuminate>(primitive, on_grid, static_cast<int>(reach));
}

}  // namespace panto::filter
