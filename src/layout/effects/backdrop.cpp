#include "layout/effects/backdrop.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <variant>

#include "geometry/matrix.hpp"
#include "layout/core/nodes.hpp"
#include "layout/core/paints.hpp"
#include "layout/filter/filters.hpp"

namespace panto::layout {
namespace {

bool is_backdrop_stand_in(const scene::Node& node) {
  const auto* group = std::get_if<scene::Group>(&node.content);
  return group != nullptr && group->awaits_backdrop && group->children.empty();
}

/// Whether what lies behind a group is hidden from the backdrop filters within it (section 3.2).
bool is_backdrop_root(const scene::Node& node) {
  const scene::Effects* effects = node.effects.get();
  return is_backdrop_stand_in(*std::get<scene::Group>(node.content).children.front()) ||
         (effects != nullptr &&
          (!effects->filters.empty() || !effects->masks.empty() || effects->opacity < 1 ||
           effects->starts_background || effects->blend != BlendMode::normal));
}

/// The part of `image` within `box`, reflected in its edges until it covers `region`.
scene::NodePtr mirrored(scene::NodePtr image, const Box& box, const Box& region) {
  image = place(std::move(image), translation(-box.origin()), {.clips = {clip_to(box)}});
  const Size tile{2 * box.width(), 2 * box.height()};
  const scene::NodePtr row = place(make_group({image, place(image, {-1, 0, 0, 1, tile.width, 0})}));
  const scene::NodePtr rows = place(make_group({row, place(row, {1, 0, 0, -1, 0, tile.height})}));
  return filled_box(region, {checked_paint(scene::Pattern{tile, translation(box.origin()), rows})});
}

/// What has been painted in one group so far, and in those around it.
struct PaintedSoFar {
  const scene::Node& group;
  std::span<const scene::NodePtr> children;
  /// Null at the top of the tree.
  const PaintedSoFar* outer = nullptr;
};

class BackdropFiller {
 public:
  BackdropFiller(const Color& canvas, Budget& budget, Position where)
      : canvas_(canvas), budget_(budget), where_(where) {}

  scene::NodePtr fill(const scene::NodePtr& node, const PaintedSoFar* before) {
    if (!awaits_backdrop(*node)) {
      return node;
    }
    if (is_backdrop_stand_in(*node)) {
      return filtered_backdrop(*node, *before);
    }
    require_stack_room(where_);
    scene::Node filled = *node;
    if (auto* projection = std::get_if<scene::Projection>(&filled.content)) {
      const PaintedSoFar painted{*node, {}, before};
      projection->content = fill(projection->content, &painted);
      return projection->content ? std::make_shared<const scene::Node>(std::move(filled)) : nullptr;
    }
    auto& group = std::get<scene::Group>(filled.content);
    // Backdrops are made of the nodes as they were. If they held each other, their cost would
    // double with each one.
    const std::span children(std::get<scene::Group>(node->content).children);
    budget_.count_copy(where_);
    budget_.count_instances(children.size(), where_);
    for (std::size_t index = 0; index < children.size(); ++index) {
      const PaintedSoFar painted{*node, children.first(index), before};
      group.children[index] = fill(children[index], &painted);
    }
    std::erase(group.children, nullptr);
    group.awaits_backdrop = false;
    return group.children.empty() ? nullptr
                                  : std::make_shared<const scene::Node>(std::move(filled));
  }

 private:
  scene::NodePtr filtered_backdrop(const scene::Node& stand_in, const PaintedSoFar& own) {
    // Instances share a stand-in, but each has a backdrop of its own.
    budget_.count_layers(1, where_);
    const Box box = stand_in.content_extent.box;
    scene::NodePtr image = behind(own, box);
    const Box region = stand_in.effects->filters.back()->region;
    if (image && !box.contains(region)) {
      image = mirrored(std::move(image), box, region);
    }
    return image ? place(std::move(image), {}, *stand_in.effects) : nullptr;
  }

  /// What lies behind a group and reaches into `box`, all in the group's own space.
  scene::NodePtr behind(const PaintedSoFar& inner, const Box& box) {
    require_stack_room(where_);
    if (inner.outer == nullptr) {
      return canvas_.alpha > 0 ? filled_box(box, {canvas_}) : nullptr;
    }
    budget_.count_copy(where_);
    const PaintedSoFar& outer = *inner.outer;
    const Matrix& outer_from_inner = inner.group.parent_from_node;
    const Box reach = outer_from_inner * box;
    Nodes nodes{behind_children(outer, reach)};
    for (const scene::NodePtr& sibling : outer.children) {
      if (count_if_within(*sibling, reach)) {
        nodes.push_back(sibling);
      }
    }
    return place(make_group(std::move(nodes)), inverse(outer_from_inner).value_or(Matrix()));
  }

  /// The same as the children see it: not at all, or through a projection's inverse.
  scene::NodePtr behind_children(const PaintedSoFar& parent, const Box& box) {
    const auto* projection = std::get_if<scene::Projection>(&parent.group.content);
    if (projection == nullptr) {
      return is_backdrop_root(parent.group) ? nullptr : behind(parent, box);
    }
    const Homography& node_from_content = projection->view->node_from_content;
    scene::NodePtr image = behind(parent, seen_outline(node_from_content, box).bounds());
    const std::optional<Homography> content_from_node = inverse(node_from_content);
    if (!image || !content_from_node) {
      return nullptr;
    }
    return place(
        make_projection(std::move(image), {*content_from_node, ConvexPolygon::from_box(box)}));
  }

  /// Charges for painting a node once more. `box` is in its parent's space.
  bool count_if_within(const scene::Node& node, const Box& box) {
    require_stack_room(where_);
    budget_.count_instances(1, where_);
    if (is_backdrop_stand_in(node) ||
        (node.extent.host_outset == 0 && !intersected(node.extent.box, box).has_area())) {
      return false;
    }
    if (const auto* group = std::get_if<scene::Group>(&node.content)) {
      const Box inner = inverse(node.parent_from_node).value_or(Matrix()) * box;
      for (const scene::NodePtr& child : group->children) {
        count_if_within(*child, inner);
      }
    } else if (const auto* projection = std::get_if<scene::Projection>(&node.content)) {
      count_if_within(*projection->content, projection->content->extent.box);
    }
    return true;
  }

  Color canvas_;
  Budget& budget_;
  Position where_;
};

}  // namespace

scene::NodePtr backdrop_stand_in(Resources& resources, const StyledElement& styled,
                                 const RoundedBox& border_edge) {
  const style::ComputedStyle& style = styled.style;
  const Box& box = border_edge.box;
  if (style.backdrop_filter().empty() || !box.has_area() ||
      style.visibility() != style::Visibility::visible) {
    return nullptr;
  }
  const Content content{scene::Node{.content_extent = {box},
                                    .extent = {box},
                                    .content = scene::Group{.awaits_backdrop = true}},
                        {box, box}};
  scene::Effects effects{.filters = filters_of(resources, styled, style.backdrop_filter(), content),
                         .clips = {clip_to(border_edge.path())}};
  return effects.filters.empty() ? nullptr : place(content.node, {}, std::move(effects));
}

scene::NodePtr with_backdrops(const scene::NodePtr& root, const Color& canvas, Budget& budget,
                              Position where) {
  return root ? BackdropFiller(canvas, budget, where).fill(root, nullptr) : root;
}

}  // namespace panto::layout
