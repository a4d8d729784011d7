#include "paint/projection.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

#include "geometry/homography.hpp"
#include "geometry/matrix.hpp"
#include "paint/tiling.hpp"

namespace panto::paint {
namespace {

/// `weight` is that of `other`, in 256ths.
Pixel weighted_mean(Pixel one, Pixel other, std::uint32_t weight) {
  constexpr Pixel even = 0x00ff00ff;
  constexpr Pixel halves = 0x00800080;
  const auto mix = [&](Pixel first, Pixel second) {
    return (first & even) * (256 - weight) + (second & even) * weight + halves;
  };
  return (mix(one, other) >> 8 & even) | (mix(one >> 8, other >> 8) & ~even);
}

/// Bilinear, and transparent from the centres of the outermost pixels on.
Pixel sample_at(ConstBitmapView pixels, Point point) {
  const double x = point.x - 0.5;
  const double y = point.y - 0.5;
  if (!(x >= 0 && y >= 0 && x < pixels.width - 1 && y < pixels.height - 1)) {
    return 0;
  }
  const auto column = static_cast<int>(x);
  const auto row = static_cast<int>(y);
  const auto across = static_cast<std::uint32_t>((x - column) * 256);
  const auto down = static_cast<std::uint32_t>((y - row) * 256);
  const Pixel* upper = &pixels.row(row)[column];
  const Pixel* lower = upper + pixels.stride;
  return weighted_mean(weighted_mean(upper[0], upper[1], across),
                       weighted_mean(lower[0], lower[1], across), down);
}

/// Keeps a grid to the size of its tile. A large one also makes room for its rim, or it would grow
/// with every level.
double scale_to_fit(double length, int tile_side) {
  constexpr int rim = 6;
  constexpr int large = 32;
  return (tile_side > large ? tile_side - rim : tile_side) / std::max(length, 1.0);
}

void resample_tile(ConstBitmapView source, const Homography& source_from_device,
                   const Canvas& tile) {
  for (int y = tile.area.top; y < tile.area.bottom; ++y) {
    Pixel* out = tile.at(tile.area.left, y);
    for (int x = tile.area.left; x < tile.area.right; ++x, ++out) {
      const Point center{x + 0.5, y + 0.5};
      if (source_from_device.w.at(center) > 0) {
        *out = sample_at(source, source_from_device * center);
      }
    }
  }
}

class ProjectionTiler {
 public:
  ProjectionTiler(const scene::Projection& projection, const NodeInstance& instance,
                  const Homography& content_from_device, const UseProjectedTile& use)
      : content_(*projection.content),
        content_from_device_(content_from_device),
        outline_(instance.device_from_node * projection.view->outline),
        // Within another projection, the device is such a finer grid already.
        fineness_(instance.context.projection_depth > 0 ? 1 : 2),
        context_(instance.context),
        use_(use) {
    context_.device_from_host = scaling(fineness_, fineness_) * context_.device_from_host;
    ++context_.projection_depth;
    context_.reuse = Reuse::nothing;
  }

  void cut(const PixelBox& area) const {
    const ConvexPolygon seen = intersected(outline_, inflated(to_box(area), 1, 1));
    const PixelBox tile = intersected(area, pixels_touching(inflated(seen.bounds(), 1, 1)));
    if (seen.is_empty() || tile.is_empty()) {
      return;
    }
    if (is_too_deep() || is_nearly_affine(tile, seen.middle())) {
      if (const std::optional<Grid> grid = grid_for(tile, seen); grid && !grid->area.is_empty()) {
        use_({tile, grid->area, grid->grid_from_content, content_from_device_, context_});
      }
      return;
    }
    PixelBox first = tile;
    PixelBox second = tile;
    if (tile.width() > tile.height()) {
      first.right = second.left = tile.left + tile.width() / 2;
    } else {
      first.bottom = second.top = tile.top + tile.height() / 2;
    }
    cut(first);
    cut(second);
  }

 private:
  struct Grid {
    Matrix grid_from_content;
    /// The pixels that the tile's samples read.
    PixelBox area;
  };

  /// The grids of neighbouring tiles overlap, so each level of projections multiplies the work.
  /// Deep ones give up sharpness for a single grid of the size of their tile.
  bool is_too_deep() const {
    constexpr int deepest_sharp = 3;
    return context_.projection_depth > deepest_sharp;
  }

  /// The error of a tangent grows with the tile's size over its distance from the horizon.
  bool is_nearly_affine(const PixelBox& tile, Point anchor) const {
    constexpr double most_size_per_distance = 0.25;
    constexpr int smallest_side = 4;
    constexpr int largest_side = 2048;
    const int side = std::max(tile.width(), tile.height());
    const AffineForm& horizon = content_from_device_.w;
    const double distance = horizon.at(anchor) / norm(horizon.gradient());
    return side <= smallest_side ||
           (side <= largest_side && side <= most_size_per_distance * distance);
  }

  /// One that fits the device exactly in the middle of what is seen of the tile.
  std::optional<Grid> grid_for(const PixelBox& tile, const ConvexPolygon& seen) const {
    const Point anchor = seen.middle();
    const std::optional<Matrix> device_from_content =
        inverse(tangent_at(content_from_device_, anchor));
    if (!device_from_content || !(content_from_device_.w.at(anchor) > 0)) {
      return std::nullopt;
    }
    const Homography tangent_from_device =
        to_homography(*device_from_content) * content_from_device_;
    Box read = intersected(seen_outline(tangent_from_device, to_box(tile)).bounds(),
                           device_box(content_.extent, *device_from_content, context_));
    Matrix scale = scaling(fineness_, fineness_);
    if (is_too_deep()) {
      scale = scaling(scale_to_fit(read.width(), tile.width()),
                      scale_to_fit(read.height(), tile.height()));
    } else {
      // Only at the horizon does a tile reach further, and there it hides next to nothing.
      const double side = std::max(tile.width(), tile.height());
      read = intersected(read, inflated(to_box(tile), side, side));
    }
    return Grid{scale * *device_from_content, pixels_touching(inflated(scale * read, 2, 2))};
  }

  const scene::Node& content_;
  Homography content_from_device_;
  /// On the device.
  ConvexPolygon outline_;
  /// Pixels of a grid to one of the device, along each side.
  double fineness_;
  PaintContext context_;
  const UseProjectedTile& use_;
};

}  // namespace

std::uint64_t ProjectedTile::filter_work() const {
  // In steps that take about as long as a filter's.
  constexpr std::uint64_t work_per_tile = 1 << 14;
  constexpr std::uint64_t work_per_pixel = 4;
  return work_per_tile + work_per_pixel * grid_area.area();
}

void for_each_projected_tile(const scene::Projection& projection, const NodeInstance& instance,
                             const PixelBox& area, const UseProjectedTile& use) {
  if (const std::optional<Homography> content_from_device =
          inverse(to_homography(instance.device_from_node) * projection.view->node_from_content)) {
    ProjectionTiler(projection, instance, *content_from_device, use).cut(area);
  }
}

Plane<Pixel> paint_projection(const scene::Projection& projection, const NodeInstance& instance,
                              const PixelBox& area, Job& job) {
  auto layer = Plane<Pixel>::transparent(area, job.task());
  for_each_projected_tile(projection, instance, area, [&](const ProjectedTile& tile) {
    job.task().spend(Limit::filter_work, tile.filter_work());
    const auto pixels = Plane<Pixel>::transparent(tile.grid_area, job.task());
    draw_in_tiles(
        canvas_of(pixels), tile.context, job, [&](Painter& painter, const Target& target) {
          painter.draw_top(*projection.content, tile.grid_from_content, tile.context, target);
        });
    const Matrix pixels_from_content =
        translation(-tile.grid_area.left, -tile.grid_area.top) * tile.grid_from_content;
    resample_tile(pixels.view(), to_homography(pixels_from_content) * tile.content_from_device,
                  canvas_of(layer).part(tile.area));
  });
  return layer;
}

}  // namespace panto::paint
