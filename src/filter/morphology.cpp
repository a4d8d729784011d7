// feMorphology at a cost that does not depend on the radius, by van Herk's method: the rows are cut
// into blocks as tall as the window, so that any window is the end of one block and the start of
// the next. It runs down columns, where it vectorises; the image is transposed for the other axis.
#include <algorithm>
#include <cstddef>

#include "filter/primitives.hpp"

namespace panto::filter {
namespace {

using fe::Extreme;

// Columns are worked on in slices of this many bytes, which keeps a block's rows in the cache.
constexpr std::size_t slice_bytes = 8 * vector_bytes;

// The pixels that can be visible afterwards, of an image within `input`.
PixelBox morphed_bounds(const PixelBox& input, Extreme extreme, PixelDistance radius) {
  return grown(input, extreme == Extreme::dilate ? radius : PixelDistance{-radius.x, -radius.y});
}

template <class Sample>
void take_extreme(Sample* out, const Sample* first, const Sample* second, int width,
                  Extreme extreme) {
  const auto pick = [extreme](Samples one, Samples other) {
    const auto left = reinterpret_cast<simd::U8xN>(one);
    const auto right = reinterpret_cast<simd::U8xN>(other);
    return extreme == Extreme::erode ? lesser(left, right) : greater(left, right);
  };
  map_row(out, width, pick, first, second);
}

template <class Sample>
struct ColumnExtremes {
  const Plane<Sample>& input;
  /// The extremes from the start of each row's block, and to its end.
  Plane<Sample> from_start;
  Plane<Sample> to_end;
  Extreme extreme;
  int radius;

  int block_start(int y) const { return y - (y - input.box().top) % (2 * radius + 1); }

  void accumulate(int indent, int width) const {
    const PixelBox& box = input.box();
    for (int y = box.top; y < box.bottom; ++y) {
      const Sample* own = input.row(y) + indent;
      const Sample* before = block_start(y) == y ? own : from_start.row(y - 1) + indent;
      take_extreme(from_start.row(y) + indent, own, before, width, extreme);
    }
    for (int y = box.bottom - 1; y >= box.top; --y) {
      const Sample* own = input.row(y) + indent;
      const bool ends_block = y + 1 == box.bottom || block_start(y + 1) == y + 1;
      const Sample* after = ends_block ? own : to_end.row(y + 1) + indent;
      take_extreme(to_end.row(y) + indent, own, after, width, extreme);
    }
  }

  void combine(const Plane<Sample>& output, int indent, int width) const {
    for (int y = output.box().top; y < output.box().bottom; ++y) {
      const int first = std::max(y - radius, input.box().top);
      const int last = std::min(y + radius, input.box().bottom - 1);
      const Sample* upper = to_end.row(first);
      const Sample* lower = from_start.row(last);
      // A window that the image's edge cuts short may lie within one block.
      if (block_start(first) == block_start(last)) {
        upper = lower = first == block_start(first) ? lower : upper;
      }
      take_extreme(output.row(y) + indent, upper + indent, lower + indent, width, extreme);
    }
  }
};

template <class Sample>
Plane<Sample> morph_columns(const Plane<Sample>& plane, Extreme extreme, int radius,
                            const PixelBox& area, Task& task) {
  const Plane<Sample> input = plane.cropped(grown(area, {0, radius}));
  const PixelBox box = intersected(area, morphed_bounds(input.box(), extreme, {0, radius}));
  if (radius == 0 || box.is_empty()) {
    return input.cropped(box);
  }
  const ColumnExtremes<Sample> extremes{
      input, {input.box(), task}, {input.box(), task}, extreme, radius};
  Plane<Sample> output(box, task);
  constexpr int slice = slice_bytes / sizeof(Sample);
  task.for_each((box.width() + slice - 1) / slice, [&](std::size_t index) {
    task.checkpoint();
    const int indent = static_cast<int>(index) * slice;
    const int width = std::min(slice, box.width() - indent);
    simd::run([&] {
      extremes.accumulate(indent, width);
      extremes.combine(output, indent, width);
    });
  });
  return output;
}

constexpr PixelBox transposed(const PixelBox& box) {
  return {box.top, box.left, box.bottom, box.right};
}

template <class Sample>
Plane<Sample> transposed(const Plane<Sample>& input, Task& task) {
  Plane<Sample> output(transposed(input.box()), task);
  for_each_strip(output.box(), Effort::light, task, [&](const PixelBox& strip) {
    constexpr int tile = 16;
    const PixelView<Sample> from = input.cropped(transposed(strip)).view();
    const PixelView<Sample> to = output.cropped(strip).view();
    for (int start = 0; start < to.width; start += tile) {
      const int end = std::min(start + tile, to.width);
      for (int y = 0; y < to.height; ++y) {
        for (int x = start; x < end; ++x) {
          to.pixels[y * to.stride + x] = from.pixels[x * from.stride + y];
        }
      }
    }
  });
  return output;
}

template <class Sample>
Plane<Sample> morph(const Plane<Sample>& input, Extreme extreme, PixelDistance radius,
                    const PixelBox& area, Task& task) {
  Plane<Sample> plane = morph_columns(input, extreme, radius.y, grown(area, {radius.x, 0}), task);
  if (radius.x == 0) {
    return plane;
  }
  plane = transposed(plane, task);
  plane = morph_columns(plane, extreme, radius.x, transposed(area), task);
  return transposed(plane, task);
}

class Morph final : public Operation {
 public:
  Morph(Extreme extreme, PixelDistance radius) : extreme_(extreme), radius_(radius) {}

  FilterResult run(const Operands& in) const override {
    return map_plane(in.first, [&](const auto& plane) {
      return morph(plane, extreme_, radius_, in.area(), in.task);
    });
  }
  PixelBox output_bounds(const Step&, const InputBounds& inputs) const override {
    return morphed_bounds(inputs[0], extreme_, radius_);
  }
  PixelBox area_read(const Step& step, std::size_t) const override {
    return grown(step.needed, radius_);
  }
  std::uint64_t work_per_pixel() const override { return heavy_work; }

 private:
  Extreme extreme_;
  PixelDistance radius_;
};

}  // namespace

StepIndex add_steps(Planner& planner, const fe::Morphology& morphology,
                    const Primitive& primitive) {
  const PixelDistance radius = planner.whole_pixels(morphology.radius);
  return radius == PixelDistance{} ? planner.pass_through(primitive)
                                   : planner.add<Morph>(primitive, morphology.extreme, radius);
}

}  // namespace panto::filter
