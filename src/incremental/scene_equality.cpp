#include "incremental/scene_equality.hpp"

#include <algorithm>
#include <type_traits>

#include "base/nesting.hpp"

namespace panto::incremental {

template <class T>
bool SceneEquality::same(const std::vector<T>& one, const std::vector<T>& other) {
  return std::ranges::equal(one, other,
                            [&](const T& left, const T& right) { return same(left, right); });
}

template <class... Ts>
bool SceneEquality::same(const std::variant<Ts...>& one, const std::variant<Ts...>& other) {
  const auto is_in_other = [&](const auto& value) {
    const auto* counterpart = std::get_if<std::decay_t<decltype(value)>>(&other);
    return counterpart != nullptr && same(value, *counterpart);
  };
  return std::visit(is_in_other, one);
}

bool SceneEquality::take_step() {
  constexpr std::uint64_t most_steps = 1 << 22;
  constexpr std::uint64_t steps_between_checks = 256;
  if (++steps_ % steps_between_checks == 0) {
    task_.checkpoint();
  }
  require_stack_room();
  return steps_ <= most_steps;
}

bool SceneEquality::same(const scene::Node& one, const scene::Node& other) {
  return one.parent_from_node == other.parent_from_node && one.extent == other.extent &&
         one.content_extent == other.content_extent && same(one.effects, other.effects) &&
         same(one.content, other.content);
}

bool SceneEquality::same(const scene::Group& one, const scene::Group& other) {
  return one.baseline == other.baseline && same(one.children, other.children);
}

bool SceneEquality::same(const scene::Shape& one, const scene::Shape& other) {
  const bool has_same_fill = one.fill && other.fill ? one.fill->rule == other.fill->rule &&
                                                          same(one.fill->paint, other.fill->paint)
                                                    : !one.fill && !other.fill;
  return has_same_fill && one.stroke_first == other.stroke_first &&
         one.antialias == other.antialias && same(one.stroke, other.stroke) &&
         same(one.path, other.path);
}

bool SceneEquality::same(const scene::Projection& one, const scene::Projection& other) {
  return same(one.view, other.view) && same(one.content, other.content);
}

bool SceneEquality::same(const scene::Stroke& one, const scene::Stroke& other) {
  return one.pen == other.pen && one.non_scaling == other.non_scaling &&
         same(one.paint, other.paint);
}

bool SceneEquality::same(const scene::Paint& one, const scene::Paint& other) {
  return one.opacity == other.opacity && same(one.source, other.source);
}

bool SceneEquality::same(const scene::Gradient& one, const scene::Gradient& other) {
  return one.geometry == other.geometry && one.spread == other.spread &&
         one.interpolation == other.interpolation &&
         one.user_from_gradient == other.user_from_gradient && same(one.stops, other.stops);
}

bool SceneEquality::same(const scene::Pattern& one, const scene::Pattern& other) {
  return one.tile == other.tile && one.user_from_pattern == other.user_from_pattern &&
         same(one.content, other.content);
}

bool SceneEquality::same(const scene::Effects& one, const scene::Effects& other) {
  return one.opacity == other.opacity && one.blend == other.blend && one.isolate == other.isolate &&
         one.starts_background == other.starts_background && same(one.filters, other.filters) &&
         same(one.clips, other.clips) && same(one.masks, other.masks);
}

bool SceneEquality::same(const scene::Clip& one, const scene::Clip& other) {
  return std::ranges::equal(one.shapes(), other.shapes(),
                            [&](const scene::ClipShape& left, const scene::ClipShape& right) {
                              return same(left, right);
                            });
}

bool SceneEquality::same(const scene::ClipShape& one, const scene::ClipShape& other) {
  return one.node_from_shape == other.node_from_shape && one.rule == other.rule &&
         one.antialias == other.antialias && same(one.path, other.path) &&
         same(one.cuts, other.cuts);
}

bool SceneEquality::same(const scene::Mask& one, const scene::Mask& other) {
  return one.region == other.region && one.type == other.type &&
         one.interpolation == other.interpolation && one.composite == other.composite &&
         same(one.content, other.content);
}

}  // namespace panto::incremental
