#include "layout/coordinates/viewport.hpp"

#include <utility>

#include "geometry/matrix.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/core/attributes.hpp"
#include "layout/core/nodes.hpp"
#include "layout/svg/scene_builder.hpp"

namespace panto::layout {
namespace {

struct ViewSpecification {
  std::optional<Box> view_box;
  std::optional<AspectRatio> ratio;
};

ViewSpecification view_specification_of(Context& context, const dom::Element& element) {
  return {read_view_box(context, element), read_aspect_ratio(context, element)};
}

/// What stands between the brackets of `name(...)` in an `svgView()`.
std::string_view view_argument(std::string_view specification, std::string_view name) {
  const std::size_t start = specification.find(concat(name, "("));
  if (start == std::string_view::npos) {
    return {};
  }
  const std::string_view rest = specification.substr(start + name.size() + 1);
  return rest.substr(0, rest.find(')'));
}

/// SVG 2, section 16.3.2: what a fragment leaves open comes from the `svg` element.
ViewSpecification outer_view_specification_of(Context& context, const dom::Element& svg) {
  const std::string_view fragment =
      svg.parent() == nullptr ? std::string_view(context.environment().fragment) : "";
  ViewSpecification view;
  if (fragment.starts_with("svgView(")) {
    view = {parse_view_box(view_argument(fragment, "viewBox")),
            parse_aspect_ratio(view_argument(fragment, "preserveAspectRatio"))};
  } else if (const dom::Element* named = fragment.empty() ? nullptr : svg.document().find(fragment);
             named != nullptr && named->tag() == dom::Tag::view) {
    view = view_specification_of(context, *named);
  }
  const ViewSpecification own = view_specification_of(context, svg);
  return {view.view_box ? view.view_box : own.view_box, view.ratio ? view.ratio : own.ratio};
}

Viewport framed(const Box& box, const ViewSpecification& framing) {
  if (!framing.view_box) {
    return {.box = box, .outer_from_inner = translation(box.origin())};
  }
  return {box, framing.view_box,
          fit_view_box(*framing.view_box, framing.ratio.value_or(AspectRatio()), box)};
}

double reference_coordinate(Context& context, const StyledElement& styled, std::string_view name,
                            double start, double extent) {
  const std::optional<dom::Attribute> attribute = context.attribute(styled.element, name);
  const std::string_view word = attribute ? trim(attribute->value) : "";
  if (word == "left" || word == "top") {
    return start;
  }
  if (word == "center" || word == "right" || word == "bottom") {
    return start + (word == "center" ? extent / 2 : extent);
  }
  const Axis axis = name == "refX" ? Axis::horizontal : Axis::vertical;
  return read_length(context, styled, name, axis).value_or(0);
}

/// A symbol's reference point lands on its `x` and `y`, on the axes where it has one.
Viewport about_reference_point(Context& context, const StyledElement& symbol, Viewport viewport) {
  const Point reference = viewport.outer_from_inner * reference_point(context, symbol, viewport);
  const Point shift = viewport.box.origin() - reference;
  const Matrix moved = translation(symbol.element.attribute("refX") ? shift.x : 0,
                                   symbol.element.attribute("refY") ? shift.y : 0);
  return {moved * viewport.box, viewport.view_box, moved * viewport.outer_from_inner};
}

std::optional<double> absolute_size(const style::BoxSize& size) {
  return size && !size->has_percentage() ? std::optional(size->pixels()) : std::nullopt;
}

}  // namespace

Viewport make_viewport(Context& context, const dom::Element& element, const Box& box) {
  return framed(box, view_specification_of(context, element));
}

Viewport inner_viewport(Context& context, const StyledElement& styled) {
  const InheritedState& inherited = styled.inherited;
  const bool is_symbol = styled.element.tag() == dom::Tag::symbol;
  const std::optional<double> width =
      is_symbol ? read_size_attribute(context, styled, Axis::horizontal) : width_of(styled);
  const std::optional<double> height =
      is_symbol ? read_size_attribute(context, styled, Axis::vertical) : height_of(styled);
  Size size{width.value_or(inherited.viewport.width), height.value_or(inherited.viewport.height)};
  if (&styled.element == inherited.instance_root) {
    size = {inherited.instance_width.value_or(size.width),
            inherited.instance_height.value_or(size.height)};
  }
  const Box box = translation(position_of(styled)) * Box::from_size(size);
  const Viewport viewport = make_viewport(context, styled.element, box);
  return is_symbol ? about_reference_point(context, styled, viewport) : viewport;
}

Viewport outer_viewport(Context& context, const dom::Element& svg, const Box& box) {
  return framed(box, outer_view_specification_of(context, svg));
}

std::optional<double> read_size_attribute(Context& context, const StyledElement& styled,
                                          Axis axis) {
  const std::string_view name = axis == Axis::horizontal ? "width" : "height";
  if (trim(context.attribute(styled.element, name).value_or(dom::Attribute()).value) == "auto") {
    return std::nullopt;
  }
  const std::optional<double> size = read_length(context, styled, name, axis);
  return size >= 0 ? size : std::nullopt;
}

Point reference_point(Context& context, const StyledElement& styled, const Viewport& viewport) {
  const Box inner = viewport.view_box.value_or(Box::from_size(viewport.box.size()));
  return {reference_coordinate(context, styled, "refX", inner.left, inner.width()),
          reference_coordinate(context, styled, "refY", inner.top, inner.height())};
}

std::vector<scene::Clip> overflow_clips(const style::ComputedStyle& style, const Box& box) {
  const style::Overflow overflow = style.overflow_x();
  if (overflow == style::Overflow::visible || overflow == style::Overflow::automatic) {
    return {};
  }
  return {clip_to(box)};
}

Content lay_out_in_viewport(Context& context, const StyledElement& styled,
                            const Viewport& viewport) {
  if (!viewport.box.has_area()) {
    return {};
  }
  StyledElement inside = styled;
  inside.inherited.viewport = viewport.inner_size();
  Content children = lay_out_children(context, inside);
  scene::NodePtr node = place(std::move(children.node), viewport.outer_from_inner);
  // The root is cut by the canvas, or by lay_out_root where the canvas does not do it.
  if (styled.element.parent() != nullptr || &styled.element == styled.inherited.instance_root) {
    node = place(std::move(node), {}, {.clips = overflow_clips(styled.style, viewport.box)});
  }
  return {make_group({std::move(node)}), viewport.outer_from_inner * children.boxes};
}

NaturalDimensions natural_dimensions(Context& context, const StyledElement& svg) {
  NaturalDimensions natural{absolute_size(svg.style.width()), absolute_size(svg.style.height())};
  const std::optional<Box> view_box = outer_view_specification_of(context, svg.element).view_box;
  if (natural.width > 0 && natural.height > 0) {
    natural.ratio = *natural.width / *natural.height;
  } else if (view_box && view_box->has_area()) {
    natural.ratio = view_box->width() / view_box->height();
  }
  return natural;
}

}  // namespace panto::layout
