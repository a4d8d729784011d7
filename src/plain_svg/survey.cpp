#include "plain_svg/survey.hpp"

#include <algorithm>
#include <memory>
#include <variant>

#include "base/nesting.hpp"
#include "geometry/matrix.hpp"
#include "paint/filtering.hpp"
#include "scene/filter.hpp"

namespace panto::plain_svg {
namespace {

/// Calls `visit(inner, node_from_parent)` for each node that `node` refers to.
template <class Visit>
void for_each_inner(const scene::Node& node, const Visit& visit) {
  const auto visit_any = [&](const scene::NodePtr& inner, const Matrix& matrix = {}) {
    if (inner) {
      visit(*inner, matrix);
    }
  };
  const auto visit_paint = [&](const scene::Paint& paint) {
    if (const auto* pattern = std::get_if<std::shared_ptr<const scene::Pattern>>(&paint.source)) {
      visit_any((*pattern)->content, (*pattern)->user_from_pattern);
    }
  };
  if (const auto* group = std::get_if<scene::Group>(&node.content)) {
    std::ranges::for_each(group->children, visit_any);
  } else if (const auto* shape = std::get_if<scene::Shape>(&node.content)) {
    if (shape->fill) {
      visit_paint(shape->fill->paint);
    }
    if (shape->stroke) {
      visit_paint(shape->stroke->paint);
    }
  }
  if (!node.effects) {
    return;
  }
  for (const scene::Mask& mask : node.effects->masks) {
    visit_any(mask.content);
  }
  for (const std::shared_ptr<const scene::Filter>& filter : node.effects->filters) {
    for (const scene::FilterPrimitive& primitive : filter->primitives) {
      if (const auto* image = std::get_if<scene::fe::Image>(&primitive.operation)) {
        visit_any(image->content);
      }
    }
  }
}

}  // namespace

Survey::Survey(const scene::Scene& scene, const Matrix& output_from_host, const Task& task)
    : task_(task), ids_{scene.id} {
  if (!scene.root) {
    return;
  }
  visit(*scene.root);
  usages_[scene.root.get()].scale = largest_scale(output_from_host * scene.root->parent_from_node);
  std::for_each(order_.rbegin(), order_.rend(),
                [this](const scene::Node* node) { hand_scale_down(*node); });
}

/// Says whether the node depends on the host.
bool Survey::visit(const scene::Node& node) {
  Usage& usage = usages_[&node];
  if (++usage.count > 1) {
    return usage.depends_on_host;
  }
  require_stack_room();
  task_.checkpoint();
  for_each_inner(node, [&](const scene::Node& inner, const Matrix& /*node_from_parent*/) {
    usage.depends_on_host = visit(inner) || usage.depends_on_host;
  });
  if (const auto* shape = std::get_if<scene::Shape>(&node.content)) {
    Usage& path = usages_[shape->path.get()];
    ++path.count;
    path.is_stroked = path.is_stroked || shape->stroke;
    usage.depends_on_host = usage.depends_on_host || (shape->stroke && shape->stroke->non_scaling);
  } else if (const auto* image = std::get_if<scene::Image>(&node.content)) {
    ++usages_[image->bitmap.get()].count;
  } else if (const scene::Annotation* annotation = annotation_of(node)) {
    note_names(*annotation);
  }
  reads_background_ = reads_background_ || (node.effects && paint::reads_background(*node.effects));
  order_.push_back(&node);
  return usage.depends_on_host;
}

void Survey::note_names(const scene::Annotation& annotation) {
  ids_.insert(annotation.id);
  if (!annotation.is_instance) {
    original_ids_.insert(annotation.id);
  }
  if (annotation.link && annotation.link->url.starts_with('#')) {
    link_targets_.insert(std::string_view(annotation.link->url).substr(1));
  }
}

void Survey::hand_scale_down(const scene::Node& node) {
  task_.checkpoint();
  const double scale = of(node).scale;
  const auto raise = [&](const void* inner, double factor) {
    double& known = usages_[inner].scale;
    known = std::max(known, scale * factor);
  };
  for_each_inner(node, [&](const scene::Node& inner, const Matrix& node_from_parent) {
    raise(&inner, largest_scale(node_from_parent * inner.parent_from_node));
  });
  if (const auto* shape = std::get_if<scene::Shape>(&node.content)) {
    raise(shape->path.get(), 1);
  }
}

}  // namespace panto::plain_svg
