// How much of each pixel a shape, a clip or a mask lets through.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "base/compositing.hpp"
#include "paint/canvas.hpp"

namespace panto::paint {

/// A view of someone else's alphas, whose rows may be read a vector past their end. Nothing outside
/// the box is covered.
struct Coverage {
  PixelBox box;
  /// Null where the whole box is covered.
  const Alpha* first = nullptr;
  std::ptrdiff_t stride = 0;

  bool is_solid() const { return first == nullptr; }
  const Alpha* row(int y) const { return first + (y - box.top) * stride; }
  Coverage cropped(const PixelBox& area) const;
  Coverage moved(int x, int y) const;
};

/// A copy of a coverage, with alphas of its own.
class KeptCoverage {
 public:
  KeptCoverage() = default;
  explicit KeptCoverage(const Coverage& original);

  Coverage coverage() const {
    return {box_, alphas_.empty() ? nullptr : alphas_.data(), box_.width()};
  }

 private:
  PixelBox box_;
  std::vector<Alpha> alphas_;
};

Coverage coverage_of(const Plane<Alpha>& plane);

/// Joins `top` onto `bottom`, as `mask-composite` does. `top` lies within `bottom`'s box, outside
/// which `bottom` stays as it is.
void combine(const Coverage& top, MaskComposite composite, const Plane<Alpha>& bottom);

/// What the clips and masks around a node let through.
class Stencil {
 public:
  explicit Stencil(const PixelBox& box) : box_(box), solid_(box) {}

  const PixelBox& box() const { return box_; }
  Coverage coverage() const;

  void intersect(const PixelBox& box);
  /// `solid` is a box that is known to be wholly covered, within which drawing needs no product.
  void intersect(const Coverage& coverage, const PixelBox& solid, Task& task);

  /// Calls `draw` with what this lets through of `shape`, which lies within its box, in parts. Of a
  /// large shape under a rectangular clip only the rim is multiplied.
  template <class Draw>
  void pass(const Coverage& shape, Task& task, const Draw& draw) const {
    if (shape.box.is_empty()) {
      return;
    }
    if (contains(solid_, shape.box)) {
      draw(shape);
      return;
    }
    for (const PixelBox& part : parts_of(shape.box)) {
      if (!part.is_empty()) {
        Plane<Alpha> storage;
        draw(apply(shape.cropped(part), storage, task));
      }
    }
  }

 private:
  std::array<PixelBox, 5> parts_of(const PixelBox& box) const;
  /// The result may live in `storage`.
  Coverage apply(const Coverage& shape, Plane<Alpha>& storage, Task& task) const;

  PixelBox box_;
  PixelBox solid_;
  Plane<Alpha> alphas_;
};

/// The pixels of a box whose edges all lie on pixel borders, as nearly as the rasteriser can tell.
std::optional<PixelBox> as_whole_pixels(const Box& box);

}  // namespace panto::paint
