// OpenType 1.9, "COLR: Color Table". Variable paints are read at their default values.
#include "text/color_glyph.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "text/face.hpp"
#include "text/outline.hpp"

namespace panto::text {
namespace {

/// Most formats are followed by a twin that adds variation indices at its end.
enum class PaintFormat : std::uint8_t {
  layers = 1,
  solid = 2,
  linear_gradient = 4,
  radial_gradient = 6,
  sweep_gradient = 8,
  glyph = 10,
  color_glyph = 11,
  transform = 12,
  translate = 14,
  scale = 16,
  scale_around_center = 18,
  scale_uniform = 20,
  scale_uniform_around_center = 22,
  rotate = 24,
  rotate_around_center = 26,
  skew = 28,
  skew_around_center = 30,
  composite = 32,
};

PaintFormat format_of(TableReader paint) {
  const auto format = static_cast<PaintFormat>(paint.u8(0));
  const bool has_no_twin = format == PaintFormat::layers || format == PaintFormat::color_glyph;
  return has_no_twin ? format : static_cast<PaintFormat>(paint.u8(0) & ~1U);
}

Point point_at(TableReader table, std::size_t offset) {
  return {table.i16(offset), table.i16(offset + 2)};
}

double angle_at(TableReader table, std::size_t offset) {
  return table.f2dot14(offset) * 180;
}

/// Empty for a paint that is no transform.
std::optional<Matrix> transform_of(TableReader paint) {
  const auto around = [&](std::size_t center_field, const Matrix& matrix) {
    const Point center = point_at(paint, center_field);
    return translation(center) * matrix * translation(-center);
  };
  switch (format_of(paint)) {
    case PaintFormat::transform: {
      const TableReader values = paint.follow(paint.u24(4));
      return Matrix{values.fixed(0),  values.fixed(4),  values.fixed(8),
                    values.fixed(12), values.fixed(16), values.fixed(20)};
    }
    case PaintFormat::translate:
      return translation(point_at(paint, 4));
    case PaintFormat::scale:
      return scaling(paint.f2dot14(4), paint.f2dot14(6));
    case PaintFormat::scale_around_center:
      return around(8, scaling(paint.f2dot14(4), paint.f2dot14(6)));
    case PaintFormat::scale_uniform:
      return scaling(paint.f2dot14(4), paint.f2dot14(4));
    case PaintFormat::scale_uniform_around_center:
      return around(6, scaling(paint.f2dot14(4), paint.f2dot14(4)));
    case PaintFormat::rotate:
      return rotation(angle_at(paint, 4));
    case PaintFormat::rotate_around_center:
      return around(6, rotation(angle_at(paint, 4)));
    case PaintFormat::skew:
      return skewing(-angle_at(paint, 4), angle_at(paint, 6));
    case PaintFormat::skew_around_center:
      return around(8, skewing(-angle_at(paint, 4), angle_at(paint, 6)));
    default:
      return std::nullopt;
  }
}

/// Of records that begin with a glyph id and are sorted by it, the last that does not exceed `id`.
TableReader find_record_up_to(TableReader records, std::size_t count, std::size_t size,
                              GlyphId id) {
  std::size_t first = 0;
  while (first < count) {
    const std::size_t middle = first + (count - first) / 2;
    if (records.u16(middle * size) <= id) {
      first = middle + 1;
    } else {
      count = middle;
    }
  }
  return first == 0 ? TableReader() : records.at((first - 1) * size);
}

TableReader find_glyph_record(TableReader records, std::size_t count, std::size_t size,
                              GlyphId id) {
  const TableReader record = find_record_up_to(records, count, size, id);
  return record.u16(0) == id ? record : TableReader();
}

GlyphPaint as_only_layer(GlyphPaint layer, const Matrix& parent_from_layer = {}) {
  LayersPaint group;
  group.layers.push_back(std::move(layer));
  return {std::move(group), parent_from_layer};
}

Box paint_bounds(const GlyphPaint& paint) {
  Box bounds;
  if (paint.outline) {
    for (const Point point : paint.outline->points()) {
      bounds.include(point);
    }
  } else if (const auto* group = std::get_if<LayersPaint>(&paint.content)) {
    for (const GlyphPaint& layer : group->layers) {
      bounds = united(bounds, paint.parent_from_content * paint_bounds(layer));
    }
  }
  return bounds;
}

/// A colour or gradient outside any outline is everywhere.
bool is_bounded(const GlyphPaint& paint) {
  const auto* group = std::get_if<LayersPaint>(&paint.content);
  return paint.outline || (group != nullptr && std::ranges::all_of(group->layers, is_bounded));
}

bool stays_within(const GlyphPaint& paint, const Box& box) {
  return is_bounded(paint) && united(box, paint_bounds(paint)) == box;
}

/// Reads one glyph. Paints may refer to each other in circles and in trees that double at each
/// level, so whatever lies past a fixed depth or complexity is left out.
class ColorTableReader {
 public:
  explicit ColorTableReader(const Font& font)
      : font_(font), table_(font.face().table(make_tag("COLR"))) {
    for (const PaletteColor& own : font.instance().palette_colors) {
      overrides_[own.index] = own.color;
    }
  }

  std::optional<ColorGlyph> read(GlyphId id) {
    GlyphPaint paint;
    if (!root_paint(id).is_empty()) {
      paint = read_root(id, 0);
    } else if (const TableReader record =
                   find_glyph_record(table_.follow(table_.u32(4)), table_.u16(2), 6, id);
               !record.is_empty()) {
      paint = read_plain_layers(record.u16(2), record.u16(4));
    } else {
      return std::nullopt;
    }
    const Box bounds = paint_bounds(paint);
    return ColorGlyph{.paint = std::move(paint),
                      .bounds = bounds,
                      .complexity = complexity_,
                      .uses_text_color = uses_text_color_};
  }

 private:
  static constexpr int deepest = 64;
  static constexpr std::size_t most_complex = 200'000;

  bool admit(std::size_t complexity) {
    complexity_ += complexity;
    return complexity_ <= most_complex;
  }

  TableReader root_paint(GlyphId id) const {
    const TableReader list = table_.u16(0) == 0 ? TableReader() : table_.follow(table_.u32(14));
    return list.follow(find_glyph_record(list.at(4), list.u32(0), 6, id).u32(2));
  }

  std::optional<Box> clip_box(GlyphId id) const {
    const TableReader list = table_.follow(table_.u32(22));
    const TableReader clip = find_record_up_to(list.at(5), list.u32(1), 7, id);
    const TableReader box = list.follow(clip.u24(4));
    if (id > clip.u16(2) || box.is_empty()) {
      return std::nullopt;
    }
    return Box{box.i16(1), box.i16(3), box.i16(5), box.i16(7)};
  }

  /// A clip costs a layer, and most fonts' boxes only tell how far the paint reaches anyway.
  GlyphPaint read_root(GlyphId id, int depth) {
    GlyphPaint paint = read_paint(root_paint(id), depth);
    const std::optional<Box> clip = clip_box(id);
    if (!clip || stays_within(paint, *clip)) {
      return paint;
    }
    return inside_outline(rectangle_path(*clip), std::move(paint));
  }

  GlyphColor color_at(std::uint32_t index, double opacity) {
    GlyphColor color{.opacity = static_cast<float>(std::clamp(opacity, 0.0, 1.0))};
    hb_color_t entry = 0;
    unsigned count = 1;
    hb().ot_color_palette_get_colors(font_.face().handle(), font_.instance().palette, index, &count,
                                     &entry);
    if (count == 1) {
      const auto channel = [&](int shift) {
        return static_cast<float>(entry >> shift & 255) / 255;
      };
      color.color = Color{channel(8), channel(16), channel(24), channel(0)};
      if (const auto own = overrides_.find(index); own != overrides_.end()) {
        color.color = own->second;
      }
    } else {
      uses_text_color_ = true;
    }
    return color;
  }

  GlyphPaint inside_outline(Path outline, GlyphPaint paint) {
    if (paint.outline) {
      paint = as_only_layer(std::move(paint));
    }
    paint.outline = std::make_shared<const Path>(std::move(outline));
    complexity_ += paint.outline->points().size();
    return paint;
  }

  GlyphPaint inside_glyph(GlyphId id, GlyphPaint paint) {
    return inside_outline(read_outline(font_.handle(), id), std::move(paint));
  }

  GlyphPaint read_plain_layers(std::size_t first, std::size_t count) {
    LayersPaint group;
    for (std::size_t i = first; i < first + count && admit(paint_complexity); ++i) {
      const TableReader layer = table_.follow(table_.u32(8)).at(4 * i);
      group.layers.push_back(inside_glyph(layer.u16(0), {.content = color_at(layer.u16(2), 1)}));
    }
    return {.content = std::move(group)};
  }

  ColorLine read_color_line(TableReader paint) {
    const TableReader table = paint.follow(paint.u24(1));
    const bool is_variable = paint.u8(0) % 2 == 1;
    ColorLine line;
    if (table.u8(0) <= static_cast<unsigned>(ColorLine::Extend::reflect)) {
      line.extend = static_cast<ColorLine::Extend>(table.u8(0));
    }
    for (std::size_t i = 0; i < table.u16(1) && admit(2); ++i) {
      const TableReader stop = table.at(3 + i * (is_variable ? 10 : 6));
      line.stops.push_back({stop.f2dot14(0), color_at(stop.u16(2), stop.f2dot14(4))});
    }
    if (line.stops.empty()) {
      line.stops.push_back({0, {.opacity = 0}});
    }
    std::ranges::stable_sort(line.stops, {}, &ColorLine::Stop::offset);
    return line;
  }

  LinearPaint read_linear(TableReader paint) {
    // Lines of one colour run parallel to the line from the start to a third point.
    const Point start = point_at(paint, 4);
    const Point along = point_at(paint, 8) - start;
    const Point level = point_at(paint, 12) - start;
    const Point normal{level.y, -level.x};
    const Point span =
        normal == Point{} ? along : normal * (dot(along, normal) / dot(normal, normal));
    return {read_color_line(paint), start, start + span};
  }

  LayersPaint read_layers(TableReader paint, int depth) {
    const TableReader list = table_.follow(table_.u32(18));
    LayersPaint group;
    for (std::size_t i = 0; i < paint.u8(1) && complexity_ <= most_complex; ++i) {
      group.layers.push_back(read_paint(list.follow(list.u32(4 + 4 * (paint.u32(2) + i))), depth));
    }
    return group;
  }

  LayersPaint read_composite(TableReader paint, int depth) {
    const bool is_known = paint.u8(4) <= static_cast<unsigned>(CompositeMode::luminosity);
    LayersPaint group{.mode = static_cast<CompositeMode>(is_known ? paint.u8(4) : 0)};
    const std::size_t complexity_before = complexity_;
    group.layers.push_back(read_paint(paint.follow(paint.u24(5)), depth));
    group.layers.push_back(read_paint(paint.follow(paint.u24(1)), depth));
    // These modes draw both layers twice, which doubles again with each that is nested.
    const bool draws_twice =
        group.mode >= CompositeMode::source_atop && group.mode <= CompositeMode::exclusive_or;
    if (draws_twice && !admit(complexity_ - complexity_before)) {
      return {};
    }
    return group;
  }

  GlyphPaint read_transformed(TableReader paint, int depth) {
    const std::optional<Matrix> matrix = transform_of(paint);
    if (!matrix) {
      return {};
    }
    GlyphPaint child = read_paint(paint.follow(paint.u24(1)), depth);
    if (!child.outline) {
      child.parent_from_content = *matrix * child.parent_from_content;
      return child;
    }
    return as_only_layer(std::move(child), *matrix);
  }

  GlyphPaint read_paint(TableReader paint, int depth) {
    if (++depth > deepest || !admit(paint_complexity)) {
      return {};
    }
    switch (format_of(paint)) {
      case PaintFormat::layers:
        return {read_layers(paint, depth)};
      case PaintFormat::solid:
        return {color_at(paint.u16(1), paint.f2dot14(3))};
      case PaintFormat::linear_gradient:
        return {read_linear(paint)};
      case PaintFormat::radial_gradient:
        return {RadialPaint{read_color_line(paint), point_at(paint, 4),
                            static_cast<double>(paint.u16(8)), point_at(paint, 10),
                            static_cast<double>(paint.u16(14))}};
      case PaintFormat::sweep_gradient:
        // These angles are stored less half a turn, so that a whole turn fits.
        return {SweepPaint{read_color_line(paint), point_at(paint, 4), angle_at(paint, 8) + 180,
                           angle_at(paint, 10) + 180}};
      case PaintFormat::glyph:
        return inside_glyph(paint.u16(4), read_paint(paint.follow(paint.u24(1)), depth));
      case PaintFormat::color_glyph:
        return read_root(paint.u16(1), depth);
      case PaintFormat::composite:
        return {read_composite(paint, depth)};
      default:
        return read_transformed(paint, depth);
    }
  }

  const Font& font_;
  TableReader table_;
  std::unordered_map<std::uint32_t, Color> overrides_;
  std::size_t complexity_ = 0;
  bool uses_text_color_ = false;
};

/// The font has no size in pixels, so HarfBuzz picks the largest bitmap.
std::optional<ColorGlyph> read_bitmap_glyph(const Font& font, GlyphId id) {
  const Owned<hb_blob_t> png(hb().ot_color_glyph_reference_png(font.handle(), id));
  const std::string_view bytes = bytes_of(png.get());
  hb_glyph_extents_t extents{};
  if (bytes.empty() || hb().font_get_glyph_extents(font.handle(), id, &extents) == 0) {
    return std::nullopt;
  }
  const Matrix font_from_square =
      translation(extents.x_bearing, extents.y_bearing) * scaling(extents.width, extents.height);
  return ColorGlyph{.paint = {PngPaint{std::string(bytes)}, font_from_square},
                    .bounds = font_from_square * Box{0, 0, 1, 1},
                    .complexity = 1};
}

}  // namespace

std::optional<ColorGlyph> read_color_glyph(const Font& font, GlyphId id) {
  if (!font.face().has_color()) {
    return std::nullopt;
  }
  std::optional<ColorGlyph> glyph = ColorTableReader(font).read(id);
  return glyph ? std::move(glyph) : read_bitmap_glyph(font, id);
}

}  // namespace panto::text
