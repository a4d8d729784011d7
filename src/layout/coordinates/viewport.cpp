#include "layout/coordinates/viewport.hpp"

#include "geometry/matrix.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/core/nodes.hpp"

namespace panto::layout {
namespace {

struct ViewSpecification {
  std::optional<Box> view_box;
  std::optional<AspectRatio> ratio;
};

ViewSpecification view_specification_of(const SampledElement& element) {
  return {read_view_box(element), read_aspect_ratio(element)};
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
ViewSpecification outer_view_specification_of(const SampledElement& svg) {
  const std::string_view fragment =
      svg.element.parent() == nullptr ? std::string_view(svg.document.environment().fragment) : "";
  ViewSpecification view;
  if (fragment.starts_with("svgView(")) {
    view = {parse_view_box(view_argument(fragment, "viewBox")),
            parse_aspect_ratio(view_argument(fragment, "preserveAspectRatio"))};
  } else if (const dom::Element* named =
                 fragment.empty() ? nullptr : svg.document.tree().find(fragment);
             named != nullptr && named->tag() == dom::Tag::view) {
    view = view_specification_of({*named, svg.document});
  }
  const ViewSpecification own = view_specification_of(svg);
  return {view.view_box ? view.view_box : own.view_box, view.ratio ? view.ratio : own.ratio};
}

Viewport viewport_with(const Box& box, const ViewSpecification& view) {
  if (!view.view_box) {
    return {.box = box, .outer_from_inner = translation(box.origin())};
  }
  return {box, view.view_box,
          fit_view_box(*view.view_box, view.ratio.value_or(AspectRatio()), box)};
}

double reference_coordinate(const StyledElement& styled, std::string_view name, double start,
                            double length) {
  const std::optional<dom::Attribute> attribute = styled.attribute(name);
  const std::string_view word = attribute ? trim(attribute->value) : "";
  if (word == "left" || word == "top") {
    return start;
  }
  if (word == "center" || word == "right" || word == "bottom") {
    return start + (word == "center" ? length / 2 : length);
  }
  const Axis axis = name == "refX" ? Axis::horizontal : Axis::vertical;
  return read_length(styled, name, axis).value_or(0);
}

/// A symbol's reference point lands on its `x` and `y`, on the axes where it has one.
Viewport about_reference_point(const StyledElement& symbol, Viewport viewport) {
  const Point reference = viewport.outer_from_inner * reference_point(symbol, viewport);
  const Point shift = viewport.box.origin() - reference;
  const Matrix moved = translation(symbol.element.attribute("refX") ? shift.x : 0,
                                   symbol.element.attribute("refY") ? shift.y : 0);
  return {moved * viewport.box, viewport.view_box, moved * viewport.outer_from_inner};
}

std::optional<double> absolute_size(const style::BoxSize& size) {
  return size && !size->has_percentage() ? std::optional(size->pixels()) : std::nullopt;
}

}  // namespace

Viewport make_viewport(const SampledElement& element, const Box& box) {
  return viewport_with(box, view_specification_of(element));
}

Viewport inner_viewport(const StyledElement& styled) {
  const InheritedState& inherited = styled.inherited;
  const bool is_symbol = styled.tag() == dom::Tag::symbol;
  Size size{read_size_attribute(styled, Axis::horizontal).value_or(inherited.viewport.width),
            read_size_attribute(styled, Axis::vertical).value_or(inherited.viewport.height)};
  if (&styled.element == inherited.instance_root) {
    size = {inherited.instance_width.value_or(size.width),
            inherited.instance_height.value_or(size.height)};
  }
  const Point corner = is_symbol ? position_of(styled)
                                 : Point{read_length(styled, "x", Axis::horizontal).value_or(0),
                                         read_length(styled, "y", Axis::vertical).value_or(0)};
  const Box box = translation(corner) * Box::from_size(size);
  const Viewport viewport = make_viewport(styled, box);
  return is_symbol ? about_reference_point(styled, viewport) : viewport;
}

Viewport outer_viewport(const SampledElement& svg, const Box& box) {
  return viewport_with(box, outer_view_specification_of(svg));
}

std::optional<double> read_size_attribute(const StyledElement& styled, Axis axis) {
  const std::string_view name = axis == Axis::horizontal ? "width" : "height";
  if (trim(styled.attribute(name).value_or(dom::Attribute()).value) == "auto") {
    return std::nullopt;
  }
  const std::optional<double> size = read_length(styled, name, axis);
  return size >= 0 ? size : std::nullopt;
}

Point reference_point(const StyledElement& styled, const Viewport& viewport) {
  const Box inner = viewport.view_box.value_or(Box::from_size(viewport.box.size()));
  return {reference_coordinate(styled, "refX", inner.left, inner.width()),
          reference_coordinate(styled, "refY", inner.top, inner.height())};
}

std::vector<scene::Clip> overflow_clips(const style::ComputedStyle& style, const Box& box) {
  const style::Overflow overflow = style.overflow_x();
  if (overflow == style::Overflow::visible || overflow == style::Overflow::automatic) {
    return {};
  }
  return {clip_to(box)};
}

bool has_view_box(const SampledElement& svg) {
  return outer_view_specification_of(svg).view_box.has_value();
}

NaturalDimensions natural_dimensions(const StyledElement& svg) {
  NaturalDimensions natural{absolute_size(svg.style.width()), absolute_size(svg.style.height())};
  const std::optional<Box> view_box = outer_view_specification_of(svg).view_box;
  if (natural.width > 0 && natural.height > 0) {
    natural.ratio = *natural.width / *natural.height;
  } else if (view_box && view_box->has_area()) {
    natural.ratio = view_box->width() / view_box->height();
  }
  return natural;
}

}  // namespace panto::layout
