#include "layout/resources/pattern.hpp"

#include "geometry/matrix.hpp"
#include "layout/coordinates/view_box.hpp"
#include "layout/core/nodes.hpp"
#include "layout/core/paints.hpp"
#include "layout/resources/templates.hpp"

namespace panto::layout {
namespace {

Box tile_of(const Templates& templates, Units units, const Box& box) {
  const Box tile = Box::from_size(templates.length("x", units, Axis::horizontal).value_or(0),
                                  templates.length("y", units, Axis::vertical).value_or(0),
                                  templates.length("width", units, Axis::horizontal).value_or(0),
                                  templates.length("height", units, Axis::vertical).value_or(0));
  return units == Units::user_space ? tile : from_unit_square(box) * tile;
}

Matrix tile_from_content(const Templates& templates, Size tile, const Box& box) {
  const std::optional<Box> view_box =
      templates.read([&](const StyledElement& link) { return read_view_box(link); });
  if (view_box) {
    const std::optional<AspectRatio> ratio =
        templates.read([&](const StyledElement& link) { return read_aspect_ratio(link); });
    return fit_view_box(*view_box, ratio.value_or(AspectRatio()), Box::from_size(tile));
  }
  const bool follows_box = templates.units("patternContentUnits") == Units::bounding_box;
  return follows_box ? scaling(box.width(), box.height()) : Matrix();
}

}  // namespace

std::optional<scene::PaintSource> pattern_paint(Resources& resources, const StyledElement& pattern,
                                                const Box& box, Position where) {
  const Templates templates(pattern, {dom::Tag::pattern}, resources.budget);
  const Units units = templates.units("patternUnits").value_or(Units::bounding_box);
  const Box tile = tile_of(templates, units, box);
  const StyledElement* holder = templates.first_that(
      [](const StyledElement& link) { return link.element.first_child() != nullptr; });
  const Matrix transform = templates.transform(units, box);
  if (!tile.has_area() || holder == nullptr || !is_invertible(transform) ||
      resources.references.closes_cycle(holder->element, where)) {
    return std::nullopt;
  }
  return checked_paint(scene::Pattern{
      .tile = tile.size(),
      .user_from_pattern = transform * translation(tile.origin()),
      .content = place(resources.subtrees.lay_out_resource(*holder, where),
                       tile_from_content(templates, tile.size(), box)),
  });
}

}  // namespace panto::layout
