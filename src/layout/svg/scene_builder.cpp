#include "layout/svg/scene_builder.hpp"

#include <functional>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/box_paint/outlines.hpp"
#include "layout/core/annotations.hpp"
#include "layout/core/conditions.hpp"
#include "layout/core/nodes.hpp"
#include "layout/effects/effects.hpp"
#include "layout/svg/foreign_object.hpp"
#include "layout/svg/image_element.hpp"
#include "layout/svg/root.hpp"

namespace panto::layout {
namespace {

using dom::Tag;

/// `display: contents` keeps the children of these and hides any other (CSS Display 3, B.2).
bool can_be_unboxed(Tag tag) {
  return tag == Tag::g || tag == Tag::use || tag == Tag::svg;
}

}  // namespace

SceneBuilder::SceneBuilder(Documents& documents, Budget& budget, ReferenceStack& references)
    : resources_{budget, references, *this, {documents, budget, references, *this}} {
  budget.allow_copies_of(documents.main().tree());
}

RenderedElement SceneBuilder::lay_out_element(const StyledElement& styled) {
  const style::Display display = styled.style.display();
  Budget& budget = resources_.budget;
  budget.task().checkpoint();
  const bool is_referenced = !resources_.references.is_empty();
  if (!is_rendered_kind(styled.element, styled.inherited) || display == style::Display::none ||
      !passes_conditions(styled)) {
    // It adds nothing to paint, but it has been styled.
    budget.task().spend(Limit::instances, is_referenced ? 1 : 0, styled.position());
    return {};
  }
  const NestingGuard nesting = budget.descend(styled.element);
  if (is_referenced) {
    budget.count_instances(1, styled.position());
    budget.count_copy(styled.position());
  }

  if (display == style::Display::contents) {
    Content content = can_be_unboxed(styled.tag()) ? lay_out_content(styled) : Content{};
    return {place(std::move(content.node)), content.boxes};
  }
  if (!styled.inherited.measures_strokes && needs_stroke_box(styled.style)) {
    StyledElement measuring = styled;
    measuring.inherited.measures_strokes = true;
    return lay_out_displayed(measuring);
  }
  return lay_out_displayed(styled);
}

RenderedElement SceneBuilder::lay_out_displayed(const StyledElement& styled) {
  Content content = lay_out_content(styled);
  // A shape without geometry is not rendered, so its filter paints nothing either.
  if (dom::is_shape(styled.tag()) && content.boxes.fill.is_empty()) {
    return {};
  }
  const Matrix matrix =
      transform_of(styled, content.boxes).product() * translation(offset_of_use(styled));
  if (!is_invertible(matrix)) {
    return {};
  }
  add_outline(styled, content);
  scene::Effects effects = effects_of(resources_, styled, content);
  annotate(styled, content.boxes.fill, content.node);
  return {place(std::move(content.node), matrix, std::move(effects)), matrix * content.boxes};
}

Content SceneBuilder::lay_out_content(const StyledElement& styled) {
  switch (styled.tag()) {
    case Tag::g:
    case Tag::a:
      return lay_out_children(styled);
    case Tag::switch_element:
      return lay_out_switch(styled);
    case Tag::svg:
    case Tag::symbol:
      return lay_out_in_viewport(styled, inner_viewport(styled));
    case Tag::use:
      return uses_.lay_out(styled);
    case Tag::image:
      return lay_out_image(resources_.images, styled);
    case Tag::text:
      return texts_.lay_out(styled, styled.element);
    case Tag::foreign_object:
      return lay_out_foreign_object(resources_, color_glyphs_, styled);
    default:
      return dom::is_shape(styled.tag()) ? shapes_.lay_out(styled) : Content{};
  }
}

Content SceneBuilder::lay_out_in_place(const CoordinateSystem& system) {
  for (const CoordinateSystem* above = system.parent; above != nullptr; above = above->parent) {
    if (above->styled.tag() == Tag::text) {
      return texts_.lay_out(above->styled, system.styled.element);
    }
  }
  return lay_out_content(system.styled);
}

RenderedElement SceneBuilder::lay_out_child(const dom::Element& child,
                                            const StyledElement& parent) {
  const auto lay_out_afresh = [&] { return lay_out_element(style_child(child, parent)); };
  LayoutCache* cache = parent.document.cache();
  if (cache == nullptr || !resources_.references.is_empty() || parent.inherited.measures_strokes) {
    return lay_out_afresh();
  }
  return cache->find_or(child, resources_.budget, std::cref(lay_out_afresh));
}

Content SceneBuilder::lay_out_children(const StyledElement& parent) {
  if (!resources_.references.is_empty()) {
    parent.count_children();
  }
  Nodes nodes;
  BoundingBoxes boxes;
  for (const dom::Element& child : parent.element.children()) {
    if (is_rendered_kind(child, parent.inherited)) {
      RenderedElement rendered = lay_out_child(child, parent);
      nodes.push_back(std::move(rendered.node));
      boxes = united(boxes, rendered.boxes);
    }
  }
  return {make_group(std::move(nodes)), boxes};
}

Content SceneBuilder::lay_out_switch(const StyledElement& styled) {
  const dom::Element* branch = chosen_branch(styled);
  if (branch == nullptr) {
    return {};
  }
  RenderedElement rendered = lay_out_child(*branch, styled);
  return {make_group({std::move(rendered.node)}), rendered.boxes};
}

RenderedElement SceneBuilder::lay_out_instance(const StyledElement& root, Position where) {
  return instances_.find_or(root, where, [&] { return lay_out_element(root); });
}

scene::NodePtr SceneBuilder::lay_out_resource(const StyledElement& resource, Position where) {
  const auto lay_out_afresh = [&] {
    const ReferenceStack::Guard guard(resources_.references, resource.element);
    return RenderedElement{place(lay_out_children(resource).node)};
  };
  return instances_.find_or(resource, where, lay_out_afresh).node;
}

Content SceneBuilder::lay_out_in_viewport(const StyledElement& styled, const Viewport& viewport) {
  if (!viewport.box.has_area()) {
    return {};
  }
  StyledElement inside = styled;
  inside.inherited.viewport = viewport.inner_size();
  Content children = lay_out_children(inside);
  scene::NodePtr node = place(std::move(children.node), viewport.outer_from_inner);
  // The root is cut by the canvas, or by lay_out_root where the canvas does not do it.
  if (!styled.is_root()) {
    node = place(std::move(node), {}, {.clips = overflow_clips(styled.style, viewport.box)});
  }
  return {make_group({std::move(node)}), viewport.outer_from_inner * children.boxes};
}

scene::NodePtr SceneBuilder::lay_out_image_root(const StyledElement& root) {
  SceneBuilder inner(root.document.documents(), resources_.budget, resources_.references);
  return lay_out_root(inner.resources_, root);
}

}  // namespace panto::layout
