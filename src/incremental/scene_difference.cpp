#include "incremental/scene_difference.hpp"

#include <cstddef>
#include <span>
#include <unordered_set>
#include <variant>

#include "geometry/matrix.hpp"
#include "incremental/scene_equality.hpp"
#include "paint/node_instance.hpp"

namespace panto::incremental {
namespace {

using Siblings = std::span<const scene::NodePtr>;

std::unordered_set<const scene::Node*> addresses_in(Siblings nodes) {
  std::unordered_set<const scene::Node*> addresses;
  for (const scene::NodePtr& node : nodes) {
    addresses.insert(node.get());
  }
  return addresses;
}

class DifferenceFinder {
 public:
  DifferenceFinder(const Matrix& output_from_host, const Task& task, paint::Damage& damage)
      : context_{output_from_host}, equality_(task), damage_(damage) {}

  void compare(const scene::NodePtr& before, const scene::NodePtr& after,
               const Matrix& device_from_parent) {
    if (before == after) {
      return;
    }
    const PixelBox old_area = area_of(before, device_from_parent);
    const PixelBox new_area = area_of(after, device_from_parent);
    if (old_area.is_empty() && new_area.is_empty()) {
      return;
    }
    if (before && after && equality_.take_step() && treat_children_alike(*before, *after)) {
      compare_children(std::get<scene::Group>(before->content).children,
                       std::get<scene::Group>(after->content).children,
                       device_from_parent * after->parent_from_node);
    } else if (!equality_.same(before, after)) {
      damage_.add(old_area);
      damage_.add(new_area);
    }
  }

 private:
  /// Empty for a node that is out of sight.
  PixelBox area_of(const scene::NodePtr& node, const Matrix& device_from_parent) const {
    if (!node) {
      return {};
    }
    const PixelBox reached = paint::pixels_reached(node->extent, device_from_parent, context_);
    return intersected(paint::with_stray_miters(reached), damage_.output());
  }

  /// Whether both are groups in which a child that stays the same paints the same pixels. A group
  /// with effects cuts its children at its extent, and where an edge is cut may change it by a
  /// level.
  bool treat_children_alike(const scene::Node& one, const scene::Node& other) {
    if (!std::holds_alternative<scene::Group>(one.content) ||
        !std::holds_alternative<scene::Group>(other.content) ||
        std::get<scene::Group>(one.content).baseline ||
        std::get<scene::Group>(other.content).baseline ||
        one.parent_from_node != other.parent_from_node) {
      return false;
    }
    if (!one.effects || !other.effects) {
      return !one.effects && !other.effects;
    }
    return one.effects->filters.empty() && one.extent == other.extent &&
           one.content_extent == other.content_extent &&
           paint::needs_layer(one) == paint::needs_layer(other) &&
           equality_.same(one.effects, other.effects);
  }

  void compare_children(Siblings before, Siblings after, const Matrix& device_from_group) {
    while (!before.empty() && !after.empty() && before.front() == after.front()) {
      before = before.subspan(1);
      after = after.subspan(1);
    }
    while (!before.empty() && !after.empty() && before.back() == after.back()) {
      before = before.first(before.size() - 1);
      after = after.first(after.size() - 1);
    }
    if (before.size() != after.size()) {
      align(before, after, device_from_group);
      return;
    }
    for (std::size_t index = 0; index < before.size(); ++index) {
      compare(before[index], after[index], device_from_group);
    }
  }

  /// Where children have come or gone, those that were kept show which go together. Any pairing
  /// that keeps their order is right; a good one finds less damage.
  void align(Siblings before, Siblings after, const Matrix& device_from_group) {
    const std::unordered_set<const scene::Node*> old_nodes = addresses_in(before);
    const std::unordered_set<const scene::Node*> new_nodes = addresses_in(after);
    while (!before.empty() || !after.empty()) {
      const bool stays = !before.empty() && new_nodes.contains(before.front().get());
      const bool has_stayed = !after.empty() && old_nodes.contains(after.front().get());
      if (before.empty() || (!after.empty() && stays && !has_stayed)) {
        compare(nullptr, after.front(), device_from_group);
        after = after.subspan(1);
      } else if (after.empty() || (has_stayed && !stays)) {
        compare(before.front(), nullptr, device_from_group);
        before = before.subspan(1);
      } else {
        compare(before.front(), after.front(), device_from_group);
        before = before.subspan(1);
        after = after.subspan(1);
      }
    }
  }

  paint::PaintContext context_;
  SceneEquality equality_;
  paint::Damage& damage_;
};

}  // namespace

void add_difference(const scene::NodePtr& before, const scene::NodePtr& after,
                    const Matrix& output_from_host, const Task& task, paint::Damage& damage) {
  DifferenceFinder(output_from_host, task, damage).compare(before, after, output_from_host);
}

}  // namespace panto::incremental
