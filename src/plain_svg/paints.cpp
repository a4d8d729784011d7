#include "plain_svg/paints.hpp"

#include <array>
#include <memory>
#include <string_view>
#include <variant>

#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"

namespace panto::plain_svg {
namespace {

using GradientPtr = std::shared_ptr<const scene::Gradient>;
using PatternPtr = std::shared_ptr<const scene::Pattern>;

void set_pen(const Pen& pen, const Precision& precision, Style& style) {
  constexpr std::array<std::string_view, 3> caps{"butt", "round", "square"};
  constexpr std::array<std::string_view, 4> joins{"miter", "miter", "round", "bevel"};
  const std::string_view join = joins.at(static_cast<std::size_t>(pen.join));
  style.set(Property::stroke_width,
            precision.finest_with(Precision::of_digits(4, pen.width)).text(pen.width));
  style.set(Property::stroke_linecap, std::string(caps.at(static_cast<std::size_t>(pen.cap))));
  style.set(Property::stroke_linejoin, std::string(join));
  if (join == "miter") {
    style.set(Property::stroke_miterlimit, significant_text(std::max(pen.miter_limit, 1.0)));
  }
  std::string dashes;
  for (const double dash : pen.dashes) {
    dashes += concat(dashes.empty() ? "" : ",", significant_text(dash, 7));
  }
  style.set(Property::stroke_dasharray, dashes.empty() ? "none" : dashes);
  if (!dashes.empty()) {
    style.set(Property::stroke_dashoffset, precision.text(pen.dash_offset));
  }
}

}  // namespace

Style PaintWriter::style_of(const scene::Shape& shape, const Space& space,
                            const std::optional<Box>& object_box) {
  Style style;
  const auto set_paint = [&](const scene::Paint& paint, Property source, Property opacity) {
    const auto* color = std::get_if<Color>(&paint.source);
    style.set(opacity, fraction_text(paint.opacity * (color != nullptr ? color->alpha : 1)));
    style.set(
        source,
        std::visit(Overloaded{[](const Color& plain) { return color_text(plain); },
                              [&](const GradientPtr& gradient) {
                                return gradients_.url_of(*gradient, space, object_box);
                              },
                              [&](const PatternPtr& pattern) { return url_of(*pattern, space); }},
                   paint.source));
  };
  style.set(Property::fill, "none");
  style.set(Property::stroke, "none");
  style.set(Property::shape_rendering, shape.antialias ? "auto" : "crispEdges");
  if (shape.fill) {
    set_paint(shape.fill->paint, Property::fill, Property::fill_opacity);
    style.set(Property::fill_rule, shape.fill->rule == FillRule::nonzero ? "nonzero" : "evenodd");
  }
  if (shape.stroke) {
    set_paint(shape.stroke->paint, Property::stroke, Property::stroke_opacity);
    set_pen(shape.stroke->pen, space.precision, style);
  }
  return style;
}

std::string PaintWriter::url_of(const scene::Pattern& pattern, const Space& space) {
  if (!pattern.content) {
    return "none";
  }
  // An error in the tile's size adds up from tile to tile.
  constexpr int tile_digits = 8;
  Tag tag("pattern");
  tag.set("patternUnits", "userSpaceOnUse")
      .set("width", significant_text(pattern.tile.width, tile_digits))
      .set("height", significant_text(pattern.tile.height, tile_digits))
      .set_unless("patternTransform", space.transform(pattern.user_from_pattern), "");
  // A pattern is the host of the strokes in it.
  const Space tile{space.precision.within(pattern.user_from_pattern), Box::from_size(pattern.tile)};
  tag.add(context_.subtrees.write_subtree(*pattern.content, tile));
  return context_.definitions.define_url(tag);
}

scene::Paint moved_paint(scene::Paint paint, const Matrix& new_from_old) {
  if (auto* gradient = std::get_if<GradientPtr>(&paint.source)) {
    scene::Gradient moved = **gradient;
    moved.user_from_gradient = new_from_old * moved.user_from_gradient;
    *gradient = std::make_shared<const scene::Gradient>(std::move(moved));
  } else if (auto* pattern = std::get_if<PatternPtr>(&paint.source)) {
    scene::Pattern moved = **pattern;
    moved.user_from_pattern = new_from_old * moved.user_from_pattern;
    *pattern = std::make_shared<const scene::Pattern>(std::move(moved));
  }
  return paint;
}

}  // namespace panto::plain_svg
