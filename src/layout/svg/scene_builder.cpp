#include "layout/svg/scene_builder.hpp"

#include <utility>
#include <vector>

#include "geometry/matrix.hpp"
#include "layout/coordinates/transforms.hpp"
#include "layout/coordinates/viewport.hpp"
#include "layout/core/conditions.hpp"
#include "layout/core/nodes.hpp"
#include "layout/effects/effects.hpp"
#include "layout/svg/foreign_object.hpp"
#include "layout/svg/image_element.hpp"
#include "layout/svg/shape.hpp"
#include "layout/svg/use.hpp"
#include "layout/svg_text/text_element.hpp"

namespace panto::layout {
namespace {

using dom::Tag;

/// CSS Masking, section 6.1: shapes and text, directly or through one `use`.
bool counts_in_clip(const dom::Element& element, const InheritedState& inherited) {
  const Tag tag = element.tag();
  return dom::is_shape(tag) || tag == Tag::text ||
         (tag == Tag::use && inherited.instance_root == nullptr);
}

/// `display: contents` keeps the children of these and hides any other (CSS Display 3, B.2).
bool can_be_unboxed(Tag tag) {
  return tag == Tag::g || tag == Tag::use || tag == Tag::svg;
}

Content lay_out_switch(Context& context, const StyledElement& styled) {
  const dom::Element* branch = chosen_branch(context, styled.element);
  if (branch == nullptr) {
    return {};
  }
  RenderedElement fragment = lay_out_element(context, context.style_child(*branch, styled));
  return {make_group({std::move(fragment.node)}), fragment.boxes};
}

RenderedElement lay_out_displayed(Context& context, const StyledElement& styled) {
  Content content = lay_out_content(context, styled);
  // A shape without geometry is not rendered, so its filter paints nothing either.
  if (dom::is_shape(styled.element.tag()) && content.boxes.fill.is_empty()) {
    return {};
  }
  const Matrix matrix =
      transform_of(context, styled, content.boxes) * translation(offset_of_use(styled));
  if (!is_invertible(matrix)) {
    return {};
  }
  scene::Effects effects = effects_of(context, styled, content);
  return {place(std::move(content.node), matrix, std::move(effects)), matrix * content.boxes};
}

}  // namespace

bool is_rendered_kind(const dom::Element& element, const InheritedState& inherited) {
  if (inherited.is_clip) {
    return counts_in_clip(element, inherited);
  }
  return is_graphic(element.tag()) ||
         (element.tag() == Tag::symbol && &element == inherited.instance_root);
}

RenderedElement lay_out_element(Context& context, const StyledElement& styled) {
  const dom::Element& element = styled.element;
  const style::Display display = styled.style.display();
  if (!is_rendered_kind(element, styled.inherited) || display == style::Display::none ||
      !passes_conditions(context, element)) {
    return {};
  }
  const NestingGuard nesting = context.descend(element);
  context.task().checkpoint();
  if (context.is_within_reference()) {
    context.count_instances(1, element.position());
    context.count_copy(element.position());
  }

  if (display == style::Display::contents) {
    Content content = can_be_unboxed(element.tag()) ? lay_out_content(context, styled) : Content{};
    return {place(std::move(content.node)), content.boxes};
  }
  if (!styled.inherited.measures_strokes && needs_stroke_box(styled.style)) {
    StyledElement measuring = styled;
    measuring.inherited.measures_strokes = true;
    return lay_out_displayed(context, measuring);
  }
  return lay_out_displayed(context, styled);
}

Content lay_out_content(Context& context, const StyledElement& styled) {
  switch (styled.element.tag()) {
    case Tag::g:
    case Tag::a:
      return lay_out_children(context, styled);
    case Tag::switch_element:
      return lay_out_switch(context, styled);
    case Tag::svg:
    case Tag::symbol:
      return lay_out_in_viewport(context, styled, inner_viewport(context, styled));
    case Tag::use:
      return lay_out_use(context, styled);
    case Tag::image:
      return lay_out_image(context, styled);
    case Tag::text:
      return lay_out_text(context, styled);
    case Tag::foreign_object:
      return lay_out_foreign_object(context, styled);
    default:
      return dom::is_shape(styled.element.tag()) ? lay_out_shape(context, styled) : Content{};
  }
}

Content lay_out_children(Context& context, const StyledElement& parent) {
  std::vector<scene::NodePtr> nodes;
  BoundingBoxes boxes;
  for (const dom::Element& child : parent.element.children()) {
    if (is_rendered_kind(child, parent.inherited)) {
      RenderedElement fragment = lay_out_element(context, context.style_child(child, parent));
      nodes.push_back(std::move(fragment.node));
      boxes = united(boxes, fragment.boxes);
    }
  }
  return {make_group(std::move(nodes)), boxes};
}

}  // namespace panto::layout
