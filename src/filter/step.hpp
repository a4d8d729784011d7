// One operation of a filter on a grid of pixels, with what it reads and what it must make.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "filter/area.hpp"
#include "filter/request.hpp"
#include "filter/result.hpp"

namespace panto::filter {

namespace fe = scene::fe;

class Operation;

using StepIndex = std::size_t;
/// Where each input may be visible.
using InputBounds = std::array<PixelBox, 2>;

struct Step {
  std::unique_ptr<const Operation> operation;
  /// At most two.
  std::vector<StepIndex> inputs;
  PixelBox subregion;
  ColorInterpolation space = ColorInterpolation::srgb;

  /// The result is transparent outside it.
  PixelBox bounds;
  /// The part of `bounds` that later steps read. Where it is empty the step is skipped.
  PixelBox needed;
  /// Whether they read more than its alpha.
  bool needs_color = false;
  StepIndex last_reader = 0;
};

/// What an operation is run with. Its inputs are cropped and converted as it asked.
struct Operands {
  const Step& step;
  const FilterResult& first;
  const FilterResult& second;
  /// The space that the result will be wanted in, as far as that is known.
  ColorInterpolation next_space;
  const Request& request;
  Sources& sources;
  Task& task;

  /// The pixels to make.
  const PixelBox& area() const { return step.needed; }
};

/// The work for one pixel, in steps of Limit::filter_work, each about a quarter of a nanosecond.
inline constexpr std::uint64_t light_work = 4;
inline constexpr std::uint64_t heavy_work = 16;

/// A primitive with its lengths in pixels. The defaults are right for any operation that makes each
/// pixel from the inputs' pixels at the same position, though a narrower answer saves work.
class Operation {
 public:
  Operation() = default;
  Operation(const Operation&) = delete;
  Operation& operator=(const Operation&) = delete;
  virtual ~Operation() = default;

  virtual FilterResult run(const Operands& in) const = 0;

  /// For a step that starts from a drawing: asks for it on `pixels`, which stand for `area`.
  virtual void draw(const Request&, Sources&, BitmapView /*pixels*/,
                    const PixelBox& /*area*/) const {}

  /// Where the result may be visible. It is cut to the subregion afterwards.
  virtual PixelBox output_bounds(const Step& step, const InputBounds& /*inputs*/) const {
    return step.subregion;
  }
  /// What is read of an input to make the step's `needed` pixels.
  virtual PixelBox area_read(const Step& step, std::size_t /*input*/) const { return step.needed; }
  /// Whether more than an input's alpha is read.
  virtual bool reads_color(const Step& step, std::size_t /*input*/) const {
    return step.needs_color;
  }
  /// Whether an input must be in the step's colour space. Moving pixels works in either.
  virtual bool reads_in_space(std::size_t /*input*/) const { return true; }
  virtual std::uint64_t work_per_pixel() const { return light_work; }
};

/// What the step's operation draws.
inline FilterResult drawing_of(const Operands& in) {
  const auto pixels = Plane<Pixel>::transparent(in.area(), in.task);
  in.step.operation->draw(in.request, in.sources, pixels.view(), in.area());
  return {pixels};
}

}  // namespace panto::filter
