#include "layout/resources/context_paints.hpp"

#include <utility>

#include "layout/core/paints.hpp"
#include "layout/resources/fill_and_stroke.hpp"

namespace panto::layout {
namespace {

struct Substitution {
  const scene::Node* token = nullptr;
  /// In the owner's user space.
  std::optional<scene::Paint> paint;
  Position owner;
};

void substitute(scene::Paint& paint, const Substitution& with, const Matrix& owner_from_shape) {
  const auto* pattern = std::get_if<std::shared_ptr<const scene::Pattern>>(&paint.source);
  if (pattern == nullptr || (*pattern)->content.get() != with.token) {
    return;
  }
  const std::optional<Matrix> shape_from_owner = inverse(owner_from_shape);
  const float opacity = paint.opacity;
  paint =
      with.paint && shape_from_owner ? in_space(*with.paint, *shape_from_owner) : scene::Paint();
  paint.opacity *= opacity;
}

scene::NodePtr substituted(const scene::Node& original, const Substitution& with,
                           const Matrix& owner_from_parent, Budget& budget) {
  require_stack_room();
  budget.task().checkpoint();
  budget.count_copy(with.owner);
  scene::Node node = original;
  const Matrix owner_from_node = owner_from_parent * node.parent_from_node;
  if (auto* group = std::get_if<scene::Group>(&node.content)) {
    for (scene::NodePtr& child : group->children) {
      child = substituted(*child, with, owner_from_node, budget);
    }
  } else if (auto* projection = std::get_if<scene::Projection>(&node.content)) {
    projection->content = substituted(*projection->content, with, owner_from_node, budget);
  } else if (auto* shape = std::get_if<scene::Shape>(&node.content)) {
    if (shape->fill) {
      substitute(shape->fill->paint, with, owner_from_node);
    }
    if (shape->stroke) {
      budget.count_points(shape->stroke->pen.dashes.size(), with.owner);
      scene::Stroke stroke = *shape->stroke;
      substitute(stroke.paint, with, owner_from_node);
      shape->stroke = std::make_shared<const scene::Stroke>(std::move(stroke));
    }
  }
  return std::make_shared<const scene::Node>(std::move(node));
}

}  // namespace

std::optional<scene::Paint> context_paint(Resources& resources, ContextElement& context,
                                          style::Paint::Kind kind) {
  context.is_used = true;
  const bool is_fill = kind == style::Paint::Kind::context_fill;
  const style::Paint& value = is_fill ? context.owner.style.fill() : context.owner.style.stroke();
  if (!value.server) {
    return resolve_paint(resources, context.owner, value, {});
  }
  scene::NodePtr& token = is_fill ? context.fill_token : context.stroke_token;
  if (!token) {
    token = std::make_shared<const scene::Node>();
  }
  return scene::Paint{
      std::make_shared<const scene::Pattern>(scene::Pattern{.tile = {1, 1}, .content = token})};
}

scene::NodePtr replace_stand_ins(Resources& resources, const ContextElement& context,
                                 scene::NodePtr content, const Box& box) {
  const auto replace = [&](const scene::NodePtr& token, const style::Paint& value) {
    if (content && token) {
      const Substitution with{token.get(), resolve_paint(resources, context.owner, value, box),
                              context.owner.position()};
      content = substituted(*content, with, {}, resources.budget);
    }
  };
  replace(context.fill_token, context.owner.style.fill());
  replace(context.stroke_token, context.owner.style.stroke());
  return content;
}

}  // namespace panto::layout
