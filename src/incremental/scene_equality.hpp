// Whether parts of two scenes paint the same. A false answer only costs time, so where finding out
// is dear the answer is false.
#pragma once

#include <cstdint>
#include <memory>
#include <variant>
#include <vector>

#include "base/task.hpp"
#include "scene/filter.hpp"
#include "scene/node.hpp"

namespace panto::incremental {

class SceneEquality {
 public:
  explicit SceneEquality(const Task& task) : task_(task) {}

  bool same(const scene::Node& one, const scene::Node& other);

  template <class T>
  bool same(const std::shared_ptr<const T>& one, const std::shared_ptr<const T>& other) {
    return one == other || (one && other && take_step() && same(*one, *other));
  }

  /// Shared nodes may be reached in very many ways, so all comparing has one budget.
  bool take_step();

 private:
  bool same(const scene::Group& one, const scene::Group& other);
  bool same(const scene::Shape& one, const scene::Shape& other);
  bool same(const scene::Projection& one, const scene::Projection& other);
  bool same(const scene::Stroke& one, const scene::Stroke& other);
  bool same(const scene::Paint& one, const scene::Paint& other);
  bool same(const scene::Gradient& one, const scene::Gradient& other);
  bool same(const scene::Pattern& one, const scene::Pattern& other);
  bool same(const scene::Effects& one, const scene::Effects& other);
  bool same(const scene::Clip& one, const scene::Clip& other);
  bool same(const scene::ClipShape& one, const scene::ClipShape& other);
  bool same(const scene::Mask& one, const scene::Mask& other);

  template <class T>
  bool same(const std::vector<T>& one, const std::vector<T>& other);
  template <class... Ts>
  bool same(const std::variant<Ts...>& one, const std::variant<Ts...>& other);
  /// For plain values.
  template <class T>
  static bool same(const T& one, const T& other) {
    return one == other;
  }

  const Task& task_;
  std::uint64_t steps_ = 0;
};

}  // namespace panto::incremental
