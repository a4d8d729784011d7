#include "layout/box_paint/border_image.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <variant>

#include "geometry/matrix.hpp"
#include "layout/resources/css_image.hpp"

namespace panto::layout {
namespace {

using style::BorderTiling;

/// A box cut into three rows of three.
struct NinePatch {
  static constexpr std::size_t middle = 1;

  Box box;
  Edges edges;

  /// Without area in the middle, where opposite edges overlap.
  Box part(std::size_t column, std::size_t row) const {
    const std::array xs{box.left, box.left + edges.left, box.right - edges.right, box.right};
    const std::array ys{box.top, box.top + edges.top, box.bottom - edges.bottom, box.bottom};
    return {xs[column], ys[row], xs[column + 1], ys[row + 1]};
  }
};

double extent_across(Side side, Size size) {
  return side == Side::left || side == Side::right ? size.width : size.height;
}

template <class T>
const T& value_at(const style::FourSides<T>& sides, Side side) {
  return sides[static_cast<std::size_t>(side)];
}

double used_image_length(const style::BorderImageLength& length, double border, double whole) {
  return used_length(
      length.multiple ? style::Length::from_pixels(*length.multiple * border) : length.length,
      whole);
}

// Section 5.2.
Edges image_slices(const style::ComputedStyle& style, Size image) {
  Edges slices;
  for (const Side side : all_sides) {
    const double whole = extent_across(side, image);
    slices[side] =
        std::clamp(value_at(style.border_image_slice().offsets, side).resolve(whole), 0.0, whole);
  }
  return slices;
}

// Section 5.4.
Box border_image_area(const style::ComputedStyle& style, const BoxAreas& areas) {
  Edges outsets;
  for (const Side side : all_sides) {
    outsets[side] = std::max(
        0.0, used_image_length(value_at(style.border_image_outset(), side), areas.border[side], 0));
  }
  return snapped(inset(areas.border_edge.box, outsets * -1));
}

/// To whole pixels, so that parts which meet still do.
void snap_opposite_widths(double& first, double& second, double room) {
  const bool meet = room - first - second < 1;
  first = meet ? std::round(first) : std::floor(first);
  second = meet ? room - first : std::floor(second);
}

// Section 5.3.
Edges border_image_widths(const style::ComputedStyle& style, const Edges& border,
                          const Edges& slices, Size area) {
  Edges widths;
  for (const Side side : all_sides) {
    const style::AutoOr<style::BorderImageLength>& width =
        value_at(style.border_image_width(), side);
    widths[side] =
        width ? std::max(0.0, used_image_length(*width, border[side], extent_across(side, area)))
              : slices[side];
  }
  const auto fit = [](double room, double needed) { return needed > room ? room / needed : 1; };
  widths =
      widths * std::min(fit(area.width, horizontal(widths)), fit(area.height, vertical(widths)));
  snap_opposite_widths(widths.left, widths.right, area.width);
  snap_opposite_widths(widths.top, widths.bottom, area.height);
  return widths;
}

// Section 5.6, steps 2 and 3. Nothing where no whole tile has room.
std::optional<TileRow> border_tile_row(BorderTiling tiling, double tile, double start,
                                       double room) {
  switch (tiling) {
    case BorderTiling::repeat:
      return TileRow{start + (room - tile) / 2, tile, tile};
    case BorderTiling::round: {
      const double size = room / std::max(1.0, std::round(room / tile));
      return TileRow{start, size, size};
    }
    case BorderTiling::space: {
      const double count = std::floor(room / tile);
      const double gap = (room - count * tile) / (count + 1);
      return count > 0 ? std::optional(TileRow{start + gap, tile, tile + gap}) : std::nullopt;
    }
    case BorderTiling::stretch:
      break;
  }
  return TileRow{start, room};
}

// Step 1. The middle follows the first edge beside it that has a scale.
double scale_of_middle(double first_width, double first_slice, double second_width,
                       double second_slice) {
  if (first_width > 0 && first_slice > 0) {
    return first_width / first_slice;
  }
  return second_width > 0 && second_slice > 0 ? second_width / second_slice : 1;
}

class BorderImagePainter {
 public:
  BorderImagePainter(scene::NodePtr image, const NinePatch& source, const NinePatch& target,
                     style::BorderImageRepeat repeat)
      : image_(std::move(image)), source_(source), target_(target), repeat_(repeat) {}

  scene::NodePtr paint_part(std::size_t column, std::size_t row) const {
    const Box from = source_.part(column, row);
    const Box to = target_.part(column, row);
    if (!from.has_area() || !to.has_area()) {
      return nullptr;
    }
    const bool runs_across = column == NinePatch::middle;
    const bool runs_down = row == NinePatch::middle;
    const Edges& widths = target_.edges;
    const Edges& slices = source_.edges;
    const double scale_x =
        runs_down ? scale_of_middle(widths.top, slices.top, widths.bottom, slices.bottom)
                  : to.height() / from.height();
    const double scale_y =
        runs_across ? scale_of_middle(widths.left, slices.left, widths.right, slices.right)
                    : to.width() / from.width();
    const std::optional<TileRow> x =
        border_tile_row(runs_across ? repeat_.x : BorderTiling::stretch, from.width() * scale_x,
                        to.left, to.width());
    const std::optional<TileRow> y = border_tile_row(runs_down ? repeat_.y : BorderTiling::stretch,
                                                     from.height() * scale_y, to.top, to.height());
    if (!x || !y) {
      return nullptr;
    }
    const Matrix tile_from_slice = scaling(x->size / from.width(), y->size / from.height());
    return repeat_tile(place(slice(from), tile_from_slice), *x, *y, to);
  }

 private:
  /// With its corner at the origin.
  scene::NodePtr slice(const Box& part) const {
    // Enlarging a small bitmap would smear each slice into its neighbours, unless they are parted.
    constexpr double most_pixels_parted = 128 * 128;
    const auto* raster = std::get_if<scene::Image>(&image_->content);
    if (raster == nullptr || image_->parent_from_node != Matrix() || snapped(part) != part ||
        source_.box.width() * source_.box.height() > most_pixels_parted) {
      return place(clipped(image_, rectangle_path(part)), translation(-part.origin()));
    }
    const ConstBitmapView pixels = raster->bitmap->view().part(
        static_cast<int>(part.left), static_cast<int>(part.top), static_cast<int>(part.width()),
        static_cast<int>(part.height()));
    return place(make_node(
        scene::Image{std::make_shared<const Bitmap>(Bitmap::copy_of(pixels)), raster->sampling}));
  }

  scene::NodePtr image_;
  NinePatch source_;
  NinePatch target_;
  style::BorderImageRepeat repeat_;
};

}  // namespace

bool paint_border_image(Resources& resources, const StyledElement& styled, const BoxAreas& areas,
                        Nodes& nodes) {
  const style::ComputedStyle& style = styled.style;
  const std::optional<NaturalDimensions> natural =
      measure_css_image(resources.images, style.border_image_source());
  if (!natural) {
    return false;
  }
  const Box area = border_image_area(style, areas);
  const Size size = concrete_size(*natural, std::nullopt, std::nullopt, area.size());
  const std::uint64_t instances_before = resources.budget.instances();
  scene::NodePtr image =
      lay_out_css_image(resources.images, styled, style.border_image_source(), size);
  if (!image) {
    return true;
  }
  // With the 64 KB that a parted bitmap may take.
  constexpr std::uint64_t instances_per_border_image = 512;
  // Each of the nine parts paints an SVG image, which may have a border image in turn.
  constexpr std::uint64_t further_parts = 8;
  const std::uint64_t instances_of_image = resources.budget.instances() - instances_before;
  resources.budget.count_instances(instances_per_border_image + further_parts * instances_of_image,
                                   styled.position());

  const Edges slices = image_slices(style, size);
  const BorderImagePainter painter(
      std::move(image), {Box::from_size(size), slices},
      {area, border_image_widths(style, areas.border, slices, area.size())},
      style.border_image_repeat());
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t column = 0; column < 3; ++column) {
      if (row != NinePatch::middle || column != NinePatch::middle ||
          style.border_image_slice().fills) {
        nodes.push_back(painter.paint_part(column, row));
      }
    }
  }
  return true;
}

}  // namespace panto::layout
