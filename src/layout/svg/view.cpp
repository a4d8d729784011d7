#include "layout/svg/view.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "layout/coordinates/coordinate_system.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/coordinates/viewport.hpp"
#include "layout/core/conditions.hpp"
#include "layout/core/nodes.hpp"
#include "layout/svg/root.hpp"
#include "layout/svg/scene_builder.hpp"

namespace panto::layout {
namespace {

std::optional<Size> declared_size(Context& context, const StyledElement& root) {
  const NaturalDimensions natural = natural_dimensions(context, root);
  if ((natural.width && natural.height) || (natural.ratio && (natural.width || natural.height))) {
    return concrete_size(natural, {}, {});
  }
  return natural.ratio ? std::optional(read_view_box(context, root.element)->size()) : std::nullopt;
}

Size fitted(Size size, const View& view) {
  if ((!view.fit_width && !view.fit_height) || !Box::from_size(size).has_area()) {
    return size;
  }
  constexpr double unbounded = std::numeric_limits<double>::infinity();
  const double scale = std::min(view.fit_width.value_or(unbounded) / size.width,
                                view.fit_height.value_or(unbounded) / size.height);
  return {size.width * scale, size.height * scale};
}

scene::NodePtr lay_out_alone(Context& context, const dom::Element& element, Size root_size) {
  CoordinateSystems lineage(context, {.viewport = root_size});
  const CoordinateSystem& link = lineage.of(element);
  if (!is_graphic(element.tag()) && element.tag() != dom::Tag::symbol) {
    return place(lay_out_in_place(context, link).node);
  }
  StyledElement styled = link.styled;
  // A symbol is shown as a bare `use` would show it.
  styled.inherited.instance_root = element.tag() == dom::Tag::symbol ? &element : nullptr;
  return lay_out_element(context, styled).node;
}

}  // namespace

Stage set_stage(const MainDocument& model, const View& view, Task& task) {
  const Size window = view.viewport.value_or(model.timeline().cascade().environment().viewport);
  Context context(model, view.time, window, task);
  const StyledElement root = style_root(context, model.document().root(), window);
  const bool is_one_element = view.only != nullptr;
  if (!view.viewport) {
    if (const std::optional<Size> size = declared_size(context, root)) {
      const bool scales = !is_one_element && read_view_box(context, root.element).has_value();
      const Size shown = scales ? fitted(*size, view) : *size;
      return {shown, shown, is_one_element};
    }
  }
  const Size root_size{width_of(root).value_or(window.width),
                       height_of(root).value_or(window.height)};
  if (view.viewport) {
    return {window, root_size, is_one_element};
  }
  const NaturalDimensions natural = natural_dimensions(context, root);
  const Size size = concrete_size(natural, {}, {}, window);
  return {size, size, true};
}

Shot shoot(Context& context, const dom::Element& root, const Stage& stage, const View& view) {
  const bool is_whole = view.only == nullptr || view.only == &root;
  Shot shot{is_whole ? lay_out_root(context, style_root(context, root, stage.root_size))
                     : lay_out_alone(context, *view.only, stage.root_size),
            Box::from_size(stage.viewport)};
  if (stage.crops) {
    shot.frame = shot.node ? painted_bounds(*shot.node) : Box();
  }
  if (stage.crops && view.only == nullptr) {
    // A whole document moves by whole pixels, so that edges drawn on the grid stay sharp.
    const Point corner = shot.frame.origin();
    shot.frame = Box::from_size(std::floor(corner.x), std::floor(corner.y), shot.frame.width(),
                                shot.frame.height());
  }
  return shot;
}

}  // namespace panto::layout
