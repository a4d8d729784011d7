#include "paint/shared_filters.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <variant>

#include "base/nesting.hpp"
#include "geometry/matrix.hpp"
#include "paint/filter_subject.hpp"
#include "paint/filtering.hpp"
#include "paint/job.hpp"

namespace panto::paint {

/// Walks the scene as a painter would, but only down to its outermost filters.
class SharedFilters::Planner {
 public:
  Planner(SharedFilters& filters, const PaintContext& context, int band_rows, const Task& task)
      : filters_(filters),
        context_(context),
        band_rows_(band_rows),
        task_(task),
        bytes_left_(capacity(task)) {}

  bool is_complete() const { return is_complete_; }

  void visit(const scene::Node& node, const Matrix& device_from_parent, const PixelBox& visible) {
    const auto* group = std::get_if<scene::Group>(&node.content);
    if (group == nullptr && !node.effects) {
      return;
    }
    const PixelBox area =
        intersected(pixels_reached(node.extent, device_from_parent, context_), visible);
    if (area.is_empty() || area.top / band_rows_ == (area.bottom - 1) / band_rows_) {
      return;
    }
    require_stack_room();
    task_.checkpoint();
    const NodeInstance instance = NodeInstance::top(node, device_from_parent, context_);
    if (node.effects && !visit_effects(instance, area)) {
      return;
    }
    if (group != nullptr) {
      const std::vector<scene::NodePtr>& children = group->children;
      for (std::size_t index = 0; index < children.size(); ++index) {
        constexpr std::size_t lookahead = 12;
        __builtin_prefetch(&children[std::min(index + lookahead, children.size() - 1)]->effects);
        visit(*children[index], instance.device_from_node, area);
      }
    }
  }

 private:
  /// Says whether the node's content is painted straight onto the device.
  bool visit_effects(const NodeInstance& instance, const PixelBox& area) {
    const scene::Effects& effects = *instance.node.effects;
    if (!(effects.opacity > 0) || !is_invertible(instance.device_from_node)) {
      return false;
    }
    for (const scene::Mask& mask : effects.masks) {
      if (mask.content) {
        visit(*mask.content, instance.device_from_node, area);
      }
    }
    if (!effects.filters.empty() && !needs_backdrop(instance.node)) {
      choose(instance, area);
    }
    return effects.filters.empty();
  }

  void choose(const NodeInstance& instance, const PixelBox& area) {
    const std::uint64_t bytes = bytes_for(area);
    if (bytes > bytes_left_) {
      is_complete_ = false;
    } else if (filters_.index_.emplace(key_of(instance), filters_.results_.size()).second) {
      bytes_left_ -= bytes;
      filters_.results_.push_back({instance, area, {}});
    }
  }

  SharedFilters& filters_;
  const PaintContext& context_;
  int band_rows_;
  const Task& task_;
  std::uint64_t bytes_left_;
  bool is_complete_ = true;
};

std::uint64_t SharedFilters::capacity(const Task& task) {
  constexpr std::uint64_t most_bytes = 128 << 20;
  return std::min(most_bytes, task.limits().get(Limit::layer_bytes) / 4);
}

std::uint64_t SharedFilters::bytes_for(const PixelBox& area) {
  // Keeps a multitude of tiny results from escaping the capacity.
  constexpr std::uint64_t bytes_per_result = 1024;
  return area.area() * sizeof(Pixel) + bytes_per_result;
}

bool SharedFilters::plan(const scene::Node& root, const PaintContext& context, const PixelBox& area,
                         int band_rows, const Task& task) {
  *this = {};
  Planner planner(*this, context, band_rows, task);
  planner.visit(root, context.device_from_host, area);
  return planner.is_complete();
}

void SharedFilters::run(Job& job, const Damage* damage) {
  is_running_ = true;
  // The largest go first, so that threads end together.
  std::vector<Result*> order;
  order.reserve(results_.size());
  for (Result& result : results_) {
    if (!result.pixels && (damage == nullptr || damage->touches(with_stray_miters(result.area)))) {
      order.push_back(&result);
    }
  }
  std::ranges::stable_sort(order, std::greater{},
                           [](const Result* result) { return result->area.area(); });
  job.task().for_each(order.size(), [&](std::size_t index) {
    Result& result = *order[index];
    result.pixels = apply_filters(FilterSubject(result.instance, job), result.area);
  });
  is_running_ = false;
}

const Plane<Pixel>* SharedFilters::find(const NodeInstance& instance, const PixelBox& area) const {
  if (is_running_ || !is_invertible(instance.context.device_from_host)) {
    return nullptr;
  }
  const auto found = index_.find(key_of(instance));
  if (found == index_.end()) {
    return nullptr;
  }
  const Result& result = results_[found->second];
  return result.pixels && contains(result.area, area) ? &*result.pixels : nullptr;
}

SharedFilters::Key SharedFilters::key_of(const NodeInstance& instance) {
  const Matrix& own = instance.device_from_node;
  const Matrix& host = instance.context.device_from_host;
  return {
      &instance.node,
      {own.a, own.b, own.c, own.d, own.e, own.f, host.a, host.b, host.c, host.d, host.e, host.f}};
}

}  // namespace panto::paint
