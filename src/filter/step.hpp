// One operation of a filter in the terms of a grid, and what it reads and reaches.
#pragma once

#include <cstddef>
#include <cstdint>
#include <variant>
#include <vector>

#include "filter/area.hpp"
#include "filter/blur.hpp"
#include "filter/extend.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// Its result, and so its boxes, are in the halved grid.
struct DrawContent {
  Halvings halvings;
};
struct DrawBackground {};
struct TakeSilhouette {};
struct Crop {};

struct Shift {
  PixelSize distance;
};

struct Morph {
  scene::fe::Extreme extreme = scene::fe::Extreme::erode;
  PixelSize radius;
};

struct Convolve {
  const scene::fe::ConvolveMatrix* matrix = nullptr;
};

struct MakeNoise {
  scene::fe::Turbulence turbulence;
  Box tile;
};

/// The lengths in a displacement map and in lighting are pixels here.
using Action = std::variant<Crop, DrawContent, DrawBackground, TakeSilhouette, Shift, Morph,
                            Convolve, MakeNoise, Blur, Extension, scene::fe::Arithmetic,
                            scene::fe::Blend, scene::fe::ColorMatrix, scene::fe::ComponentTransfer,
                            scene::fe::Composite, scene::fe::DisplacementMap, scene::fe::Flood,
                            scene::fe::Image, scene::fe::Lighting>;

struct Step {
  Action action;
  /// Indices of earlier steps; at most two.
  std::vector<std::size_t> inputs;
  PixelBox subregion;
  ColorInterpolation space = ColorInterpolation::srgb;

  /// The result is transparent outside it.
  PixelBox reach;
  /// The part of `reach` that later steps read. Where it is empty the step is skipped.
  PixelBox needed;
  /// Whether they read more than its alpha.
  bool needs_color = false;
  /// The last step that reads it.
  std::size_t last_reader = 0;
};

/// Where the result may be visible, given that of each input.
PixelBox reach_of(const Step& step, const PixelBox& first, const PixelBox& second);
/// What the step reads of an input to make its `needed` pixels.
PixelBox area_read(const Step& step, std::size_t input);
bool reads_color(const Step& step, std::size_t input);
/// Whether an input must be in the step's colour space. Moving pixels works in either.
bool reads_in_space(const Step& step, std::size_t input);
/// In steps of Limit::filter_work, each about a quarter of a nanosecond.
std::uint64_t work_per_pixel(const Step& step);

}  // namespace panto::filter
