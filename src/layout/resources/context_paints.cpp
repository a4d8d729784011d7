#include "layout/resources/context_paints.hpp"

#include <utility>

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
                           const Matrix& owner_from_parent, Context& context) {
  require_stack_room();
  context.task().checkpoint();
  context.count_copy(with.owner);
  scene::Node node = original;
  const Matrix owner_from_node = owner_from_parent * node.parent_from_node;
  if (auto* group = std::get_if<scene::Group>(&node.content)) {
    for (scene::NodePtr& child : group->children) {
      child = substituted(*child, with, owner_from_node, context);
    }
  } else if (auto* shape = std::get_if<scene::Shape>(&node.content)) {
    if (shape->fill) {
      substitute(shape->fill->paint, with, owner_from_node);
    }
    if (shape->stroke) {
      scene::Stroke stroke = *shape->stroke;
      substitute(stroke.paint, with, owner_from_node);
      shape->stroke = std::make_shared<const scene::Stroke>(std::move(stroke));
    }
  }
  return std::make_shared<const scene::Node>(std::move(node));
}

}  // namespace

std::optional<scene::Paint> ContextPaints::paint(Context& context, style::Paint::Kind kind) {
  are_used_ = true;
  const bool is_fill = kind == style::Paint::Kind::context_fill;
  const style::Paint& value = is_fill ? owner_.style.fill() : owner_.style.stroke();
  if (!value.server) {
    return resolve_paint(context, owner_, value, {});
  }
  scene::NodePtr& token = is_fill ? fill_token_ : stroke_token_;
  if (!token) {
    token = std::make_shared<const scene::Node>();
  }
  return scene::Paint{
      std::make_shared<const scene::Pattern>(scene::Pattern{.tile = {1, 1}, .content = token})};
}

scene::NodePtr ContextPaints::apply(Context& context, scene::NodePtr content,
                                    const Box& box) const {
  const auto apply_one = [&](const scene::NodePtr& token, const style::Paint& value) {
    if (content && token) {
      const Substitution with{token.get(), resolve_paint(context, owner_, value, box),
                              owner_.element.position()};
      content = substituted(*content, with, {}, context);
    }
  };
  apply_one(fill_token_, owner_.style.fill());
  apply_one(stroke_token_, owner_.style.stroke());
  return content;
}

}  // namespace panto::layout
