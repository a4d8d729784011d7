#include "layout/svg/view_layout.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "layout/coordinates/geometry.hpp"
#include "layout/core/conditions.hpp"
#include "layout/core/nodes.hpp"
#include "layout/svg/root.hpp"

namespace panto::layout {
namespace {

std::optional<Size> declared_size(const StyledElement& root) {
  const NaturalDimensions natural = natural_dimensions(root);
  if ((natural.width && natural.height) || (natural.ratio && (natural.width || natural.height))) {
    return concrete_size(natural, {}, {});
  }
  return natural.ratio ? std::optional(read_view_box(root)->size()) : std::nullopt;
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

}  // namespace

InitialViewport initial_viewport(const MainDocument& document, const View& view, Task& task) {
  const Size window = view.viewport.value_or(document.timeline().cascade().environment().viewport);
  Documents documents(document, view.time, window, task);
  const StyledElement root = style_root(documents.main(), window);
  const bool is_one_element = view.only != nullptr;
  if (!view.viewport) {
    if (const std::optional<Size> size = declared_size(root)) {
      const bool scales = !is_one_element && read_view_box(root).has_value();
      const Size shown = scales ? fitted(*size, view) : *size;
      return {shown, shown, is_one_element};
    }
  }
  const Size root_size{width_of(root).value_or(window.width),
                       height_of(root).value_or(window.height)};
  if (view.viewport) {
    return {window, root_size, is_one_element};
  }
  const NaturalDimensions natural = natural_dimensions(root);
  const Size size = concrete_size(natural, {}, {}, window);
  return {size, size, true};
}

ViewLayout::ViewLayout(const MainDocument& document, const View& view, Task& task,
                       LayoutCache* cache)
    : only_(view.only),
      viewport_(initial_viewport(document, view, task)),
      documents_(document, view.time, viewport_.size, task, cache, view.annotates),
      budget_(task) {}

scene::NodePtr ViewLayout::lay_out() {
  if (only_ == nullptr || only_->parent() == nullptr) {
    return lay_out_root(builder_.resources(), root());
  }
  CoordinateSystems systems(root());
  const CoordinateSystem& system = systems.of(*only_);
  if (!is_graphic(only_->tag()) && only_->tag() != dom::Tag::symbol) {
    return place(builder_.lay_out_in_place(system).node);
  }
  StyledElement styled = system.styled;
  // A symbol is shown as a bare `use` would show it.
  styled.inherited.instance_root = only_->tag() == dom::Tag::symbol ? only_ : nullptr;
  return builder_.lay_out_element(styled).node;
}

Box ViewLayout::canvas_for(const scene::NodePtr& shown) const {
  if (!viewport_.crops) {
    return Box::from_size(viewport_.size);
  }
  const Box painted = shown ? painted_bounds(*shown) : Box();
  if (only_ != nullptr) {
    return painted;
  }
  // A whole document moves by whole pixels, so that edges drawn on the grid stay sharp.
  const Point corner = painted.origin();
  return Box::from_size(std::floor(corner.x), std::floor(corner.y), painted.width(),
                        painted.height());
}

}  // namespace panto::layout
