// Gradients as axial and radial shadings (8.7.4.5).
#pragma once

#include <optional>
#include <span>
#include <string>

#include "pdf/objects.hpp"
#include "scene/paint.hpp"

namespace panto::pdf {

/// A shading has no spread but padding, so it spells out each repetition that can be seen.
struct ShadingGeometry {
  /// The type, coordinates and domain, as entries of a shading's dictionary.
  std::string entries;
  Matrix user_from_shading;
  scene::Spread spread = scene::Spread::pad;
  /// The repetitions, each from one whole offset to the next.
  int first = 0;
  int end = 1;
};

/// Nothing where a shading cannot show the gradient throughout `seen`, which is in user space.
std::optional<ShadingGeometry> shading_geometry(const scene::Gradient& gradient,
                                                const Matrix& user_from_node, const Box& seen,
                                                int most_repeats);

/// The stops are mixed in sRGB, and their alphas are ignored.
std::string ramp_function(std::span<const scene::GradientStop> stops);
/// `ramp` stands for a `ramp_function`. PostScript takes both as they are.
std::string shading_dictionary(const ShadingGeometry& geometry, std::string ramp);

Object add_shading(const ShadingGeometry& geometry, std::span<const scene::GradientStop> stops,
                   ObjectWriter& objects);
/// `base_from_shading` leads to the space that a content stream begins in.
Object add_shading_pattern(Object shading, const Matrix& base_from_shading, ObjectWriter& objects);

}  // namespace panto::pdf
