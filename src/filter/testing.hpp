// Runs primitives on images that a test describes pixel by pixel.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "filter/apply.hpp"
#include "filter/area.hpp"

namespace panto::filter::testing {

using Pattern = std::function<Pixel(int x, int y)>;

inline constexpr scene::StandardInput source = scene::StandardInput::source_graphic;
inline constexpr scene::StandardInput source_alpha = scene::StandardInput::source_alpha;
/// The second image of a `Bench`.
inline constexpr scene::StandardInput backdrop = scene::StandardInput::background_image;

inline Pattern uniform(Pixel pixel) {
  return [pixel](int, int) { return pixel; };
}

inline Pattern block(const PixelBox& box, Pixel pixel) {
  return [=](int x, int y) { return covers(box, {x, y, x + 1, y + 1}) ? pixel : 0; };
}

/// Valid pixels with no order to them.
inline Pattern speckles(unsigned seed) {
  return [seed](int x, int y) {
    unsigned state = seed + static_cast<unsigned>(x) * 7919U + static_cast<unsigned>(y) * 104729U;
    const auto below = [&](unsigned bound) {
      state = (state ^ state >> 15) * 2246822519U + 1;
      return (state >> 8) % bound;
    };
    const unsigned alpha = std::min(255U, below(300));
    const unsigned red = below(alpha + 1);
    const unsigned green = below(alpha + 1);
    return pack_pixel(red, green, below(alpha + 1), alpha);
  };
}

/// The greatest difference in any channel.
inline int distance(Pixel one, Pixel other) {
  int most = 0;
  for (int shift = 0; shift < 32; shift += 8) {
    most = std::max(most, std::abs(static_cast<int>(one >> shift & 0xff) -
                                   static_cast<int>(other >> shift & 0xff)));
  }
  return most;
}

inline int distance(const Pattern& one, const Pattern& other, const PixelBox& area) {
  int most = 0;
  for (int y = area.top; y < area.bottom; ++y) {
    for (int x = area.left; x < area.right; ++x) {
      most = std::max(most, distance(one(x, y), other(x, y)));
    }
  }
  return most;
}

/// A filter in sRGB, and the images that it reads.
class Bench final : public Sources {
 public:
  Bench(const PixelBox& region, Pattern content, Pattern background = uniform(0))
      : facts{region},
        region_(region),
        content_(std::move(content)),
        background_(std::move(background)) {
    filter_->region = to_box(region);
  }

  scene::FilterPrimitive& add(scene::FilterOperation operation,
                              std::vector<scene::FilterInput> inputs = {source}) {
    filter_->primitives.push_back(
        {std::move(operation), std::move(inputs), filter_->region, ColorInterpolation::srgb});
    return filter_->primitives.back();
  }

  Request request(const PixelBox& area) const { return {filters_, grid_from_node, facts, area}; }

  std::uint64_t work_for(const PixelBox& area) { return rehearse(request(area), *this); }

  Pattern run(const PixelBox& area, TaskOptions options = {}) {
    Task task(std::move(options));
    const Plane<Pixel> plane = apply(request(area), *this, task);
    const auto copy = std::make_shared<Bitmap>(Bitmap::copy_of(plane.view()));
    return [copy, box = plane.box()](int x, int y) {
      return covers(box, {x, y, x + 1, y + 1}) ? copy->row(y - box.top)[x - box.left] : 0;
    };
  }
  Pattern run() { return run(region_); }

  ContentFacts facts;
  /// It scales the primitives; the images are given in pixels all the same.
  Matrix grid_from_node;
  /// The areas that the content was drawn for.
  std::vector<PixelBox> drawn;

 private:
  // A coarser grid gets the mean of the pixels, as from a rasteriser.
  static Pixel mean_of(const Pattern& pattern, int x, int y, PixelDistance cell) {
    Pixel mean = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      unsigned sum = 0;
      const int count = cell.x * cell.y;
      for (int index = 0; index < count; ++index) {
        sum += pattern(x * cell.x + index % cell.x, y * cell.y + index / cell.x) >> shift & 0xff;
      }
      mean |= (sum + count / 2) / count << shift;
    }
    return mean;
  }
  void fill(const Offscreen& offscreen, const Pattern& pattern) const {
    const PixelDistance cell{static_cast<int>(grid_from_node.a / offscreen.grid_from_node.a),
                             static_cast<int>(grid_from_node.d / offscreen.grid_from_node.d)};
    for (int y = 0; y < offscreen.pixels.height; ++y) {
      for (int x = 0; x < offscreen.pixels.width; ++x) {
        offscreen.pixels.row(y)[x] =
            mean_of(pattern, offscreen.area.left + x, offscreen.area.top + y, cell);
      }
    }
  }
  void draw_content(const Offscreen& offscreen) override {
    drawn.push_back(offscreen.area);
    fill(offscreen, content_);
  }
  void draw_background(const Offscreen& offscreen) override { fill(offscreen, background_); }
  void draw_node(const scene::Node& /*node*/, const Offscreen& /*offscreen*/) override {}

  PixelBox region_;
  Pattern content_;
  Pattern background_;
  std::shared_ptr<scene::Filter> filter_ = std::make_shared<scene::Filter>();
  std::vector<std::shared_ptr<const scene::Filter>> filters_{filter_};
};

}  // namespace panto::filter::testing
