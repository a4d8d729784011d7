// `animateMotion` (SVG 1.1, section 19.2.14).
#pragma once

#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "animation/smil/key_texts.hpp"
#include "animation/smil/pacing.hpp"
#include "animation/smil/timing.hpp"
#include "geometry/path_measure.hpp"

namespace panto::animation::smil {

struct MeasuredPath {
  explicit MeasuredPath(const Path& path);

  PathMeasure measure;
  /// The distance to the start and to the end of each segment.
  std::vector<double> vertices;
};

/// The paths that `mpath` elements refer to, each measured once.
using MeasuredPathCache =
    std::unordered_map<const dom::Element*, std::shared_ptr<const MeasuredPath>>;

/// Motions add up offset to offset and angle to angle.
struct Pose {
  Point offset;
  double degrees = 0;
};

struct Motion {
  std::shared_ptr<const MeasuredPath> measured;
  /// The values, as distances along the path.
  std::vector<double> distances;
  Pacing pacing;
  Additivity additivity;
  /// For a lone `to`, which fades the underlying motion out.
  bool starts_from_underlying = false;
  /// Whether the path's direction is added to the angle.
  bool follows_path = false;
  double degrees = 0;

  bool reads_underlying() const { return additivity.adds || starts_from_underlying; }
  Pose evaluate(Progress progress, Pose underlying) const;
};

/// Nothing, with a warning, if it is invalid.
std::optional<Motion> read_motion(const dom::Element& element, MeasuredPathCache& cache,
                                  Task& task);

}  // namespace panto::animation::smil
