#include "api/crop.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <mutex>
#include <utility>

#include "api/access.hpp"
#include "api/framing.hpp"
#include "api/moments.hpp"
#include "geometry/matrix.hpp"
#include "layout/core/nodes.hpp"
#include "paint/raster.hpp"

namespace panto {
namespace api {
namespace {

enum class Precision { whole_pixels, fine };

/// A picture that is scaled would show the part of a pixel that rounding adds.
Precision precision_for(const RenderOptions& options) {
  return options.width || options.height ? Precision::fine : Precision::whole_pixels;
}

Box rounded_out(const Box& box) {
  return {std::floor(box.left), std::floor(box.top), std::ceil(box.right), std::ceil(box.bottom)};
}

/// The power of two, from 1, that brings the box nearest to `side` without passing it.
double enlargement(const Box& box, double side) {
  return std::max(1.0,
                  std::exp2(std::floor(std::log2(side / std::max(box.width(), box.height())))));
}

Rect rect_around(const Box& box) {
  return {box.left, box.top, box.width(), box.height()};
}

Box reach_of(const scene::Node& node) {
  return inflated(node.extent.box, node.extent.host_outset, node.extent.host_outset);
}

PixelBox visible_pixels(const paint::Band& band) {
  const auto is_visible = [](Pixel pixel) { return alpha_of(pixel) != 0; };
  PixelBox found;
  for (int y = 0; y < band.pixels.height; ++y) {
    const std::span<const Pixel> row = band.pixels.row(y);
    const auto first = std::ranges::find_if(row, is_visible);
    if (first != row.end()) {
      const auto end = std::find_if(row.rbegin(), row.rend(), is_visible).base();
      found = united(found, {static_cast<int>(first - row.begin()), band.top + y,
                             static_cast<int>(end - row.begin()), band.top + y + 1});
    }
  }
  return found;
}

/// Finds what some moments paint by painting them: only so do clips, masks, filters and transparent
/// paint all count as they should. Scales are powers of two, so whole numbers come out exactly.
class PaintFinder {
 public:
  PaintFinder(const DocumentState& state, const RenderOptions& options, Task& task)
      : state_(state), options_(options), task_(task) {}

  Box in_still(Precision precision) {
    constexpr double finest_side = 2048;
    const std::optional<double> seconds = layout_view(state_, options_, task_).time;
    const Time time = seconds ? Time::at(*seconds) : Time::none();
    return find(
        1, [time](std::size_t) { return time; }, precision, finest_side);
  }

  Box in_film(const Frames& frames, Precision precision) {
    constexpr double finest_side = 512;
    check_frames(frames);
    const auto time_of = [&frames](std::size_t index) {
      return Time::at(frames.start + static_cast<double>(index) / frames.per_second);
    };
    return find(frames.count, time_of, precision, finest_side);
  }

 private:
  using TimeOf = std::function<Time(std::size_t)>;

  /// A fine search looks again at what a coarse one found, enlarged up to `finest_side` pixels.
  Box find(std::size_t count, const TimeOf& time_of, Precision precision, double finest_side) {
    // A speck in a tiny document may be invisible until the picture is scaled.
    const double least_side = precision == Precision::fine ? finest_side / 4 : 0;
    const Box coarse = search(count, time_of, std::nullopt, least_side);
    if (!coarse.has_area()) {
      throw Failure(Code::invalid_size, {}, "nothing is painted, so there is nothing to crop to");
    }
    if (precision == Precision::whole_pixels || enlargement(coarse, finest_side) == 1) {
      return coarse;
    }
    const Box fine = search(count, time_of, coarse, finest_side);
    return fine.has_area() ? fine : coarse;
  }

  Box search(std::size_t count, const TimeOf& time_of, const std::optional<Box>& within,
             double side) {
    found_ = {};
    visit_moments(state_, options_, count, time_of, task_,
                  [&](std::size_t, const scene::Scene& scene, Task& part) {
                    if (scene.root) {
                      const Box viewport = Box::from_size(scene.size);
                      const Box searched = within.value_or(viewport);
                      add(scene, intersected(searched, viewport), enlargement(searched, side),
                          part);
                    }
                  });
    return found_;
  }

  void add(const scene::Scene& scene, const Box& bounds, double scale, Task& task) {
    // The painter may widen a hairline beyond its extent.
    const Box region = intersected(inflated(reach_of(*scene.root), 1, 1), bounds);
    if (!region.has_area() || is_found(region)) {
      return;
    }
    scale = affordable_scale(region, scale, task);
    const Box grid = rounded_out(scaling(scale, scale) * region);
    const Matrix host_from_grid = scaling(1 / scale, 1 / scale) * translation(grid.origin());
    const paint::OutputView view{translation(-grid.origin()) * scaling(scale, scale)};
    paint::paint_bands(
        {.size = scene.size, .root = scene.root}, view, static_cast<int>(grid.width()),
        static_cast<int>(grid.height()), task, [&](const paint::Band& band) {
          if (const PixelBox seen = visible_pixels(band); !seen.is_empty()) {
            const std::lock_guard lock(mutex_);
            found_ = united(found_, intersected(host_from_grid * to_box(seen), bounds));
          }
        });
  }

  bool is_found(const Box& region) {
    const std::lock_guard lock(mutex_);
    return found_.has_area() && found_.contains(region);
  }

  /// A vast document may be on its way to a small picture.
  static double affordable_scale(const Box& region, double scale, const Task& task) {
    constexpr double most_side = 1 << 16;
    const double most_pixels = static_cast<double>(
        std::clamp<std::uint64_t>(task.limits().get(Limit::output_pixels), 1, 1 << 26));
    while (std::max(region.width(), region.height()) * scale > most_side ||
           region.width() * scale * region.height() * scale > most_pixels) {
      scale /= 2;
    }
    return scale;
  }

  const DocumentState& state_;
  const RenderOptions& options_;
  Task& task_;
  std::mutex mutex_;
  Box found_;
};

Box checked_area(const Rect& area) {
  const Box box = Box::from_size(area.x, area.y, area.width, area.height);
  if (!box.has_area() || !std::isfinite(box.width() * box.height())) {
    reject_argument("the crop must have a finite width and height above 0");
  }
  return box;
}

Box padded_crop(const DocumentState& state, const RenderOptions& options, Size host,
                Precision precision, Task& task) {
  if (!(options.padding >= 0 && std::isfinite(options.padding))) {
    reject_argument("the padding must be a number of pixels from 0");
  }
  Box box = Box::from_size(host);
  if (options.crop.kind() == Crop::Kind::painted) {
    box = PaintFinder(state, options, task).in_still(precision);
  } else if (options.crop.kind() == Crop::Kind::area) {
    box = checked_area(options.crop.area());
  }
  return inflated(box, options.padding, options.padding);
}

}  // namespace

bool is_cropped(const RenderOptions& options) {
  return options.crop.kind() != Crop::Kind::none || options.padding != 0;
}

Box shown_box(const DocumentState& state, const RenderOptions& options, Size host, Task& task) {
  const Precision precision = precision_for(options);
  const Box box = padded_crop(state, options, host, precision, task);
  return is_cropped(options) && precision == Precision::whole_pixels ? rounded_out(box) : box;
}

Size share_of(Size whole, const Box& shown, Size host) {
  if (whole == host) {
    return shown.size();
  }
  return {whole.width * (shown.width() / host.width),
          whole.height * (shown.height() / host.height)};
}

Size cropped_size(const DocumentState& state, const RenderOptions& options, Task& task) {
  const Size whole = natural_size(state, options, task);
  if (!is_cropped(options) || !Box::from_size(whole).has_area()) {
    return whole;
  }
  // Layout knows only the horizontal resolution.
  const Size host = state.dpi_ratio() == 1 ? whole
                                           : state.retained()
                                                 .lay_out(state.main_document(task),
                                                          layout_view(state, options, task), task)
                                                 .size;
  return share_of(whole, shown_box(state, options, host, task), host);
}

Crop crop_of_film(const DocumentState& state, const Frames& frames, const RenderOptions& options,
                  Task& task) {
  if (options.crop.kind() != Crop::Kind::painted) {
    return options.crop;
  }
  return Crop::to(
      rect_around(PaintFinder(state, options, task).in_film(frames, precision_for(options))));
}

void hide_overflow(scene::Scene& scene, const RenderOptions& options) {
  const Box exact = Box::from_size(scene.size);
  const Box viewport = precision_for(options) == Precision::fine ? exact : rounded_out(exact);
  if (scene.root && !viewport.contains(reach_of(*scene.root))) {
    scene.root = layout::place(std::move(scene.root), {}, {.clips = {layout::clip_to(viewport)}});
  }
}

}  // namespace api

Result<Rect> Document::painted_area(const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    return api::rect_around(
        api::PaintFinder(*state_, options, call.task()).in_still(api::Precision::fine));
  });
}

Result<Rect> Document::painted_area(const Frames& frames, const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    return api::rect_around(
        api::PaintFinder(*state_, options, call.task()).in_film(frames, api::Precision::fine));
  });
}

}  // namespace panto
