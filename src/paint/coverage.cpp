#include "paint/coverage.hpp"

#include <algorithm>
#include <cmath>

#include "base/simd.hpp"
#include "filter/lanes.hpp"

namespace panto::paint {
namespace {

constexpr unsigned full = 255;

constexpr unsigned product_of(unsigned one, unsigned other) {
  const unsigned biased = one * other + 128;
  return (biased + (biased >> 8)) >> 8;
}

template <class Function>
void combine_with(const Coverage& top, const Plane<Alpha>& bottom, Function function) {
  simd::run([&] {
    const int width = top.box.width();
    for (int y = top.box.top; y < top.box.bottom; ++y) {
      Alpha* const out = bottom.row(y) + (top.box.left - bottom.box().left);
      if (top.is_solid()) {
        std::transform(out, out + width, out, [=](Alpha below) { return function(full, below); });
      } else {
        std::transform(top.row(y), top.row(y) + width, out, out, function);
      }
    }
  });
}

/// Both have the same box, and `one` is not solid.
Plane<Alpha> multiplied(const Coverage& one, const Coverage& other, Task& task) {
  Plane<Alpha> product(one.box, task);
  const auto multiply = [](filter::Samples left, filter::Samples right) {
    const filter::WideSamples a = filter::widen(left);
    const filter::WideSamples b = filter::widen(right);
    return filter::narrow(filter::divide_by_255(a.even * b.even),
                          filter::divide_by_255(a.odd * b.odd));
  };
  simd::run([&] {
    for (int y = one.box.top; y < one.box.bottom; ++y) {
      if (other.is_solid()) {
        std::copy_n(one.row(y), one.box.width(), product.row(y));
      } else {
        filter::map_row(product.row(y), one.box.width(), multiply, one.row(y), other.row(y));
      }
    }
  });
  return product;
}

}  // namespace

Coverage Coverage::cropped(const PixelBox& area) const {
  const PixelBox common = intersected(box, area);
  if (is_solid() || common.is_empty()) {
    return {common};
  }
  return {common, row(common.top) + (common.left - box.left), stride};
}

Coverage Coverage::moved(int x, int y) const {
  return {{box.left + x, box.top + y, box.right + x, box.bottom + y}, first, stride};
}

KeptCoverage::KeptCoverage(const Coverage& original) : box_(original.box) {
  if (original.is_solid()) {
    return;
  }
  alphas_.reserve(box_.area() + filter::vector_bytes);
  for (int y = box_.top; y < box_.bottom; ++y) {
    alphas_.insert(alphas_.end(), original.row(y), original.row(y) + box_.width());
  }
  alphas_.resize(alphas_.size() + filter::vector_bytes);
}

Coverage coverage_of(const Plane<Alpha>& plane) {
  if (plane.is_empty()) {
    return {};
  }
  return {plane.box(), plane.view().pixels, plane.view().stride};
}

void combine(const Coverage& top, MaskComposite composite, const Plane<Alpha>& bottom) {
  switch (composite) {
    case MaskComposite::add:
      return combine_with(top, bottom,
                          [](unsigned a, unsigned b) { return a + b - product_of(a, b); });
    case MaskComposite::subtract:
      return combine_with(top, bottom,
                          [](unsigned a, unsigned b) { return product_of(a, full - b); });
    case MaskComposite::intersect:
      return combine_with(top, bottom, [](unsigned a, unsigned b) { return product_of(a, b); });
    case MaskComposite::exclude:
      return combine_with(top, bottom,
                          [](unsigned a, unsigned b) { return a + b - 2 * product_of(a, b); });
  }
}

Coverage Stencil::coverage() const {
  return contains(solid_, box_) ? Coverage{box_} : coverage_of(alphas_).cropped(box_);
}

void Stencil::intersect(const PixelBox& box) {
  box_ = intersected(box_, box);
}

void Stencil::intersect(const Coverage& coverage, const PixelBox& solid, Task& task) {
  intersect(coverage.box);
  if (!coverage.is_solid() && !box_.is_empty()) {
    alphas_ = multiplied(coverage.cropped(box_), this->coverage(), task);
    solid_ = intersected(solid_, solid);
  }
}

std::array<PixelBox, 5> Stencil::parts_of(const PixelBox& box) const {
  constexpr int fewest_pixels_saved = 4096;
  const PixelBox inner = intersected(box, solid_);
  if (inner.area() < fewest_pixels_saved) {
    return {box};
  }
  return {{inner,
           {box.left, box.top, box.right, inner.top},
           {box.left, inner.top, inner.left, inner.bottom},
           {inner.right, inner.top, box.right, inner.bottom},
           {box.left, inner.bottom, box.right, box.bottom}}};
}

Coverage Stencil::apply(const Coverage& shape, Plane<Alpha>& storage, Task& task) const {
  if (contains(solid_, shape.box)) {
    return shape;
  }
  const Coverage own = coverage_of(alphas_).cropped(shape.box);
  if (shape.is_solid()) {
    return own;
  }
  storage = multiplied(shape, own, task);
  return coverage_of(storage);
}

std::optional<PixelBox> as_whole_pixels(const Box& box) {
  // Cairo rounds coordinates to 256ths of a pixel.
  constexpr double unnoticed = 1.0 / 512;
  const PixelBox pixels = pixels_touching(inflated(box, -unnoticed, -unnoticed));
  if (pixels.is_empty() || !inflated(box, unnoticed, unnoticed).contains(to_box(pixels))) {
    return std::nullopt;
  }
  return pixels;
}

}  // namespace panto::paint
