// Filter Effects Level 1, with every length, offset and position in the filtered node's own space.
// CSS filter functions arrive as the primitives that define them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <variant>
#include <vector>

#include "base/compositing.hpp"
#include "geometry/box.hpp"
#include "panto/color.hpp"

namespace panto::scene {

struct Node;

/// One struct for each kind of primitive, named after its element.
namespace fe {

/// Reads the top image, then the bottom one.
struct Blend {
  BlendMode mode = BlendMode::normal;

  bool operator==(const Blend&) const = default;
};

struct ColorMatrix {
  /// Rows for red, green, blue and alpha; each weighs those four and ends with an offset.
  using Rows = std::array<std::array<float, 5>, 4>;
  Rows rows{{{1, 0, 0, 0, 0}, {0, 1, 0, 0, 0}, {0, 0, 1, 0, 0}, {0, 0, 0, 1, 0}}};

  bool operator==(const ColorMatrix&) const = default;
};

struct ComponentTransfer {
  /// What each level of a channel becomes.
  using Table = std::array<std::uint8_t, 256>;
  /// For red, green, blue and alpha.
  std::shared_ptr<const std::array<Table, 4>> tables;

  bool operator==(const ComponentTransfer&) const = default;
};

enum class Operator : std::uint8_t { over, in, out, atop, exclusive_or, lighter };

/// Reads the source, then the destination.
struct Composite {
  Operator operation = Operator::over;

  bool operator==(const Composite&) const = default;
};

/// feComposite's `arithmetic` operator.
struct Arithmetic {
  float k1 = 0;
  float k2 = 0;
  float k3 = 0;
  float k4 = 0;

  bool operator==(const Arithmetic&) const = default;
};

enum class EdgeMode : std::uint8_t { none, duplicate, wrap };

struct ConvolveMatrix {
  int columns = 0;
  int rows = 0;
  /// Row by row as in `kernelMatrix`, already divided by the divisor.
  std::vector<float> weights;
  float bias = 0;
  int target_x = 0;
  int target_y = 0;
  EdgeMode edge_mode = EdgeMode::duplicate;
  bool preserve_alpha = false;

  bool operator==(const ConvolveMatrix&) const = default;
};

enum class Channel : std::uint8_t { red, green, blue, alpha };

/// Reads the image, then the map.
struct DisplacementMap {
  Size scale;
  Channel x_channel = Channel::alpha;
  Channel y_channel = Channel::alpha;

  bool operator==(const DisplacementMap&) const = default;
};

struct Flood {
  Color color;

  bool operator==(const Flood&) const = default;
};

struct GaussianBlur {
  /// Not negative.
  Size deviation;

  bool operator==(const GaussianBlur&) const = default;
};

struct Image {
  /// Its parent space is the filtered node's own. Null is transparent.
  std::shared_ptr<const Node> content;

  bool operator==(const Image&) const = default;
};

/// A point above the image; `height` is in the same units as `place`.
struct LightPosition {
  Point place;
  double height = 0;

  bool operator==(const LightPosition&) const = default;
};

/// In degrees.
struct DistantLight {
  double azimuth = 0;
  double elevation = 0;

  bool operator==(const DistantLight&) const = default;
};

struct PointLight {
  LightPosition position;

  bool operator==(const PointLight&) const = default;
};

struct SpotLight {
  LightPosition position;
  LightPosition target;
  double exponent = 1;
  /// In degrees, above 0 and at most 90.
  double cone_angle = 90;

  bool operator==(const SpotLight&) const = default;
};

enum class Reflection : std::uint8_t { diffuse, specular };

/// feDiffuseLighting and feSpecularLighting.
struct Lighting {
  Reflection reflection = Reflection::diffuse;
  std::variant<DistantLight, PointLight, SpotLight> light;
  Color color;
  double surface_scale = 1;
  double constant = 1;
  /// Of specular reflection; from 1 to 128.
  double exponent = 1;

  bool operator==(const Lighting&) const = default;
};

/// Reads any number of images, the bottom one first.
struct Merge {
  bool operator==(const Merge&) const = default;
};

enum class Extreme : std::uint8_t { erode, dilate };

struct Morphology {
  Extreme extreme = Extreme::erode;
  /// Not negative.
  Size radius;

  bool operator==(const Morphology&) const = default;
};

struct Offset {
  Point shift;

  bool operator==(const Offset&) const = default;
};

struct Tile {
  bool operator==(const Tile&) const = default;
};

enum class Noise : std::uint8_t { turbulence, fractal };

struct Turbulence {
  Noise noise = Noise::turbulence;
  /// Cycles in one unit; not negative.
  Size frequency;
  int octaves = 1;
  std::int32_t seed = 0;
  bool stitch = false;

  bool operator==(const Turbulence&) const = default;
};

}  // namespace fe

/// feDropShadow has no member: it is a blur, an offset, a flood, a composite and a merge.
using FilterOperation =
    std::variant<fe::Arithmetic, fe::Blend, fe::ColorMatrix, fe::ComponentTransfer, fe::Composite,
                 fe::ConvolveMatrix, fe::DisplacementMap, fe::Flood, fe::GaussianBlur, fe::Image,
                 fe::Lighting, fe::Merge, fe::Morphology, fe::Offset, fe::Tile, fe::Turbulence>;

/// How many of `in` and `in2` it reads. Merge takes its inputs from its children instead.
inline std::size_t input_count(const FilterOperation& operation) {
  using std::holds_alternative;
  if (holds_alternative<fe::Flood>(operation) || holds_alternative<fe::Image>(operation) ||
      holds_alternative<fe::Turbulence>(operation)) {
    return 0;
  }
  const bool has_two = holds_alternative<fe::Arithmetic>(operation) ||
                       holds_alternative<fe::Blend>(operation) ||
                       holds_alternative<fe::Composite>(operation) ||
                       holds_alternative<fe::DisplacementMap>(operation);
  return has_two ? 2 : 1;
}

/// FillPaint and StrokePaint have no member: they are images.
enum class StandardInput : std::uint8_t {
  source_graphic,
  source_alpha,
  background_image,
  background_alpha,
};

/// A standard input, or the index of an earlier primitive.
using FilterInput = std::variant<StandardInput, std::size_t>;

struct FilterPrimitive {
  FilterOperation operation;
  std::vector<FilterInput> inputs;
  /// The result is transparent outside it. The last primitive's lies within the filter's region.
  Box subregion;
  ColorInterpolation interpolation = ColorInterpolation::linear_rgb;

  bool operator==(const FilterPrimitive&) const = default;
};

struct Filter {
  /// Nothing is read or painted outside it, so it is the filtered node's extent. It has an area.
  Box region;
  /// The last one is the result. With none, the result is transparent.
  std::vector<FilterPrimitive> primitives;

  bool operator==(const Filter&) const = default;
};

}  // namespace panto::scene
