#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "base/nesting.hpp"
#include "dom/document.hpp"

namespace panto::layout {

/// What one layout has spent of `Limit::instances` and `Limit::nesting`, SVG images included.
class Budget {
 public:
  explicit Budget(Task& task) : task_(task) {}

  Task& task() const { return task_; }

  /// One level of any recursion over elements.
  NestingGuard descend(const dom::Element& element) { return {depth_, task_, element.position()}; }

  /// Counts elements that are drawn through a reference.
  void count_instances(std::uint64_t count, Position where) {
    constexpr std::uint64_t instances_per_copy = 8;
    instances_ += count;
    const std::uint64_t charged_copies = copies_ - std::min(copies_, free_copies_);
    task_.require(Limit::instances, instances_ + charged_copies * instances_per_copy, where);
  }
  /// Counts an instance that shares no node with an earlier one, and so costs memory besides.
  void count_copy(Position where) {
    ++copies_;
    count_instances(0, where);
  }
  /// Counts the points or gradient stops that a style makes anew for each element that has it.
  void count_points(std::uint64_t count, Position where) {
    constexpr std::uint64_t made_points_per_instance = 4;
    count_instances(count / made_points_per_instance, where);
  }
  /// Counts filter primitives, shadows, or layers of a background or mask, by their memory.
  void count_layers(std::uint64_t count, Position where) {
    constexpr std::uint64_t instances_per_layer = 8;
    count_instances(count * instances_per_layer, where);
  }

  /// Counts one copy of a name that a style gives.
  void count_name(std::string_view name, Position where) {
    constexpr std::uint64_t bytes_per_instance = 16;
    count_instances(1 + name.size() / bytes_per_instance, where);
  }

  /// As many copies as a document has elements cost no more than the document itself does.
  void allow_copies_of(const dom::Document& document) {
    free_copies_ = std::max<std::uint64_t>(free_copies_, document.elements().size());
  }

  /// Counts again what a result of an earlier layout came to.
  void count_again(std::uint64_t instances, std::uint64_t copies, Position where) {
    copies_ += copies;
    count_instances(instances, where);
  }

  std::uint64_t instances() const { return instances_; }
  std::uint64_t copies() const { return copies_; }
  /// For a caller that lays out the same content again and again, and keeps none of it.
  void forget_instances() { instances_ = copies_ = 0; }

 private:
  Task& task_;
  int depth_ = 0;
  std::uint64_t instances_ = 0;
  std::uint64_t copies_ = 0;
  std::uint64_t free_copies_ = 0;
};

/// A result that can be shown again, with the instances that showing it counts as.
template <class T>
struct Reusable {
  T value;
  std::uint64_t instances = 0;
};

}  // namespace panto::layout
