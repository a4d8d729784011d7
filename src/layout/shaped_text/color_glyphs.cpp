#include "layout/shaped_text/color_glyphs.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "codec/decode.hpp"
#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "layout/core/nodes.hpp"
#include "layout/core/paints.hpp"

namespace panto::layout {
namespace {

using GlyphStops = std::vector<scene::GradientStop>;
using text::CompositeMode;

/// In the order of `CompositeMode`, from `plus` on.
constexpr std::array glyph_blend_modes{
    BlendMode::plus_lighter, BlendMode::screen,      BlendMode::overlay,    BlendMode::darken,
    BlendMode::lighten,      BlendMode::color_dodge, BlendMode::color_burn, BlendMode::hard_light,
    BlendMode::soft_light,   BlendMode::difference,  BlendMode::exclusion,  BlendMode::multiply,
    BlendMode::hue,          BlendMode::saturation,  BlendMode::color,      BlendMode::luminosity};

scene::Spread spread_of(const text::ColorLine& line) {
  if (line.extend == text::ColorLine::Extend::pad) {
    return scene::Spread::pad;
  }
  return line.extend == text::ColorLine::Extend::repeat ? scene::Spread::repeat
                                                        : scene::Spread::reflect;
}

/// A pattern of no length cannot be repeated, and nothing is drawn.
bool repeats_nothing(const text::ColorLine& line, bool has_length = true) {
  return line.extend != text::ColorLine::Extend::pad &&
         (!has_length || line.stops.front().offset == line.stops.back().offset);
}

/// A colour line with its stops stretched to run from 0 to 1.
struct UnitColorLine {
  GlyphStops stops;
  /// The offsets that 0 and 1 had. They differ.
  double first = 0;
  double last = 1;
};

scene::NodePtr stack_nodes(Nodes nodes, scene::Effects effects = {}) {
  return place(make_group(std::move(nodes)), {}, std::move(effects));
}

class GlyphPainter {
 public:
  GlyphPainter(Task& task, Color text_color, Position where)
      : task_(task), text_color_(text_color), where_(where) {}

  /// `area` is all that can show, in the parent's space.
  scene::NodePtr paint(const text::GlyphPaint& paint, const Box& area) const {
    const std::optional<Matrix> content_from_parent = inverse(paint.parent_from_content);
    if (!content_from_parent || !area.has_area()) {
      return nullptr;
    }
    const auto source =
        std::visit([&](const auto& content) { return source_of(content); }, paint.content);
    if (source) {
      const auto outline =
          paint.outline ? paint.outline : std::make_shared<const Path>(rectangle_path(area));
      return place(make_node(
          scene::Shape{outline, scene::Fill{in_space({*source}, paint.parent_from_content)}}));
    }
    const Box content_area = *content_from_parent * area;
    scene::NodePtr node;
    if (const auto* layers = std::get_if<text::LayersPaint>(&paint.content)) {
      node = paint_layers(*layers, content_area);
    } else if (const auto* png = std::get_if<text::PngPaint>(&paint.content)) {
      node = paint_png(*png);
    }
    node = place(std::move(node), paint.parent_from_content);
    return paint.outline ? place(std::move(node), {}, {.clips = {scene::Clip({{paint.outline}})}})
                         : node;
  }

 private:
  Color resolve(const text::GlyphColor& glyph_color) const {
    Color color = glyph_color.color.value_or(text_color_);
    color.alpha *= glyph_color.opacity;
    return color;
  }

  UnitColorLine normalize(const text::ColorLine& line) const {
    // Stops that all lie together make one hard edge.
    constexpr double least_span = 1e-4;
    UnitColorLine unit{.first = line.stops.front().offset};
    unit.last = std::max(line.stops.back().offset, unit.first + least_span);
    for (const text::ColorLine::Stop& stop : line.stops) {
      unit.stops.push_back(
          {(stop.offset - unit.first) / (unit.last - unit.first), resolve(stop.color)});
    }
    unit.stops.push_back({1, unit.stops.back().color});
    return unit;
  }

  template <class Geometry>
  static scene::PaintSource gradient(const Geometry& geometry, GlyphStops stops,
                                     const text::ColorLine& line) {
    return std::make_shared<const scene::Gradient>(scene::Gradient{
        geometry, std::make_shared<const GlyphStops>(std::move(stops)), spread_of(line)});
  }

  /// Nothing for content that a shape cannot be filled with.
  template <class Content>
  std::optional<scene::PaintSource> source_of(const Content& /*content*/) const {
    return std::nullopt;
  }

  std::optional<scene::PaintSource> source_of(const text::GlyphColor& color) const {
    return resolve(color);
  }

  std::optional<scene::PaintSource> source_of(const text::LinearPaint& linear) const {
    UnitColorLine unit = normalize(linear.line);
    const scene::LinearGeometry geometry{lerp(linear.start, linear.end, unit.first),
                                         lerp(linear.start, linear.end, unit.last)};
    if (geometry.start == geometry.end || repeats_nothing(linear.line)) {
      return Color{};
    }
    return gradient(geometry, std::move(unit.stops), linear.line);
  }

  std::optional<scene::PaintSource> source_of(const text::RadialPaint& radial) const {
    if (repeats_nothing(radial.line) ||
        (radial.start == radial.end && radial.start_radius == radial.end_radius)) {
      return Color{};
    }
    UnitColorLine unit = normalize(radial.line);
    // The scene wants a positive outer radius; in font units this one is as good as none.
    constexpr double least_radius = 1e-3;
    const auto radius_at = [&](double offset) {
      return std::max(least_radius, std::lerp(radial.start_radius, radial.end_radius, offset));
    };
    return gradient(
        scene::RadialGeometry{lerp(radial.start, radial.end, unit.last), radius_at(unit.last),
                              lerp(radial.start, radial.end, unit.first), radius_at(unit.first)},
        std::move(unit.stops), radial.line);
  }

  std::optional<scene::PaintSource> source_of(const text::SweepPaint& sweep) const {
    if (repeats_nothing(sweep.line, sweep.start_angle != sweep.end_angle)) {
      return Color{};
    }
    UnitColorLine unit = normalize(sweep.line);
    const auto turns_at = [&](double offset) {
      return std::lerp(sweep.start_angle, sweep.end_angle, offset) / 360;
    };
    // Equal angles make one hard edge.
    constexpr double least_span = 1e-6;
    const double span = turns_at(unit.last) - turns_at(unit.first);
    return gradient(
        scene::SweepGeometry{sweep.center, turns_at(unit.first), span != 0 ? span : least_span},
        std::move(unit.stops), sweep.line);
  }

  scene::NodePtr paint_png(const text::PngPaint& png) const {
    try {
      auto bitmap = std::make_shared<const Bitmap>(codec::decode_image(png.bytes, task_, where_));
      const Matrix square_from_bitmap = scaling(1.0 / bitmap->width(), 1.0 / bitmap->height());
      return place(make_node(scene::Image{std::move(bitmap)}), square_from_bitmap);
    } catch (const Failure& failure) {
      if (failure.is_fatal()) {
        throw;
      }
      task_.warn(Code::bad_font, where_, "the picture of a glyph is damaged; it is left out");
      return nullptr;
    }
  }

  scene::NodePtr paint_layers(const text::LayersPaint& group, const Box& area) const {
    Nodes layers;
    for (const text::GlyphPaint& layer : group.layers) {
      layers.push_back(paint(layer, area));
    }
    return group.mode == CompositeMode::source_over
               ? stack_nodes(std::move(layers))
               : composite(group.mode, layers.back(), layers.front(), area);
  }

  /// Each Porter-Duff operator is a sum of the two images' parts inside and outside each other.
  scene::NodePtr composite(CompositeMode mode, const scene::NodePtr& source,
                           const scene::NodePtr& backdrop, const Box& area) const {
    const auto inside = [&](const scene::NodePtr& node, const scene::NodePtr& other) {
      return place(node, {}, {.masks = {{other, area, MaskType::alpha}}});
    };
    const auto outside = [&](const scene::NodePtr& node, const scene::NodePtr& other) {
      const scene::NodePtr everywhere = paint({text::GlyphColor{Color{0, 0, 0, 1}}}, area);
      return place(node, {},
                   {.masks = {{everywhere, area, MaskType::alpha, ColorInterpolation::srgb,
                               MaskComposite::subtract},
                              {other, area, MaskType::alpha}}});
    };
    const auto blend = [](const scene::NodePtr& top, const scene::NodePtr& bottom,
                          BlendMode blending) {
      return stack_nodes({bottom, place(top, {}, {.blend = blending})}, {.isolate = true});
    };
    switch (mode) {
      case CompositeMode::clear:
        return nullptr;
      case CompositeMode::source:
        return source;
      case CompositeMode::destination:
        return backdrop;
      case CompositeMode::source_over:
        return stack_nodes({backdrop, source});
      case CompositeMode::destination_over:
        return stack_nodes({source, backdrop});
      case CompositeMode::source_in:
        return inside(source, backdrop);
      case CompositeMode::destination_in:
        return inside(backdrop, source);
      case CompositeMode::source_out:
        return outside(source, backdrop);
      case CompositeMode::destination_out:
        return outside(backdrop, source);
      case CompositeMode::source_atop:
        return blend(inside(source, backdrop), outside(backdrop, source), BlendMode::plus_lighter);
      case CompositeMode::destination_atop:
        return blend(inside(backdrop, source), outside(source, backdrop), BlendMode::plus_lighter);
      case CompositeMode::exclusive_or:
        return blend(outside(source, backdrop), outside(backdrop, source), BlendMode::plus_lighter);
      default:
        return blend(source, backdrop,
                     glyph_blend_modes.at(static_cast<std::size_t>(mode) -
                                          static_cast<std::size_t>(CompositeMode::plus)));
    }
  }

  Task& task_;
  Color text_color_;
  Position where_;
};

}  // namespace

scene::NodePtr ColorGlyphCache::node_of(const text::ColorGlyph& glyph, Color text_color,
                                        Position where, Task& task) {
  const auto [entry, is_new] = entries_.try_emplace(&glyph);
  Entry& cached = entry->second;
  if (is_new || (glyph.uses_text_color && cached.text_color != text_color)) {
    task.spend(Limit::glyphs, glyph.complexity / text::paint_complexity, where);
    const GlyphPainter painter(task, text_color, where);
    cached = {text_color, place(painter.paint(glyph.paint, glyph.bounds), glyph.em_from_font)};
  }
  return cached.node;
}

}  // namespace panto::layout
