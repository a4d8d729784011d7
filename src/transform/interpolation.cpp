#include "transform/interpolation.hpp"

#include <algorithm>
#include <cstddef>
#include <type_traits>

#include "base/overloaded.hpp"
#include "transform/mixing.hpp"
#include "transform/quaternion.hpp"

namespace panto::transform {
namespace {

/// The primitive that both forms derive from (section 12).
Form common_form(Form first, Form second) {
  if (first == second) {
    return first;
  }
  return std::max(first, second) >= Form::z ? Form::space : Form::plane;
}

Translate mix_pair(const Translate& first, const Translate& second, Mixing mixing) {
  return {weighted_sum(first.x, mixing.first_weight(), second.x, mixing.amount),
          weighted_sum(first.y, mixing.first_weight(), second.y, mixing.amount),
          mixing.of(first.z, second.z), common_form(first.form, second.form)};
}

Scale mix_pair(const Scale& first, const Scale& second, Mixing mixing) {
  return {mixing.of_factors(first.x, second.x), mixing.of_factors(first.y, second.y),
          mixing.of_factors(first.z, second.z), common_form(first.form, second.form)};
}

bool has_no_effect(const Rotate& rotate) {
  return rotate.degrees == 0 || rotate.axis == Vector3();
}

bool point_the_same_way(Vector3 first, Vector3 second) {
  constexpr double tolerance = 1e-5;
  return inner_product(first, second) > (1 - tolerance) * magnitude(first) * magnitude(second);
}

// Level 2, section 14: only about a common axis do whole turns count.
Rotate mix_pair(const Rotate& first, const Rotate& second, Mixing mixing) {
  if (has_no_effect(first) || has_no_effect(second) ||
      point_the_same_way(first.axis, second.axis)) {
    Rotate result = has_no_effect(first) ? second : first;
    result.degrees = mixing.of(has_no_effect(first) ? 0 : first.degrees,
                               has_no_effect(second) ? 0 : second.degrees);
    return result;
  }
  if (mixing.interpolates()) {
    return to_rotate(slerp(to_quaternion(first), to_quaternion(second), mixing.amount));
  }
  return to_rotate(to_quaternion(first) *
                   to_quaternion(Rotate{second.degrees * mixing.amount, second.axis}));
}

RotateAbout mix_pair(const RotateAbout& first, const RotateAbout& second, Mixing mixing) {
  return {mixing.of(first.degrees, second.degrees),
          {mixing.of(first.center.x, second.center.x), mixing.of(first.center.y, second.center.y)}};
}

Skew mix_pair(const Skew& first, const Skew& second, Mixing mixing) {
  return {mixing.of(first.x_degrees, second.x_degrees),
          mixing.of(first.y_degrees, second.y_degrees), first.form};
}

/// As matrices, whose one entry is the reciprocal of the distance.
Perspective mix_pair(const Perspective& first, const Perspective& second, Mixing mixing) {
  const auto nearness = [](const Perspective& perspective) {
    return perspective.distance ? 1 / std::max(*perspective.distance, 1.0) : 0;
  };
  const double mixed = mixing.of(nearness(first), nearness(second));
  return mixed > 0 ? Perspective{css::to_finite(1 / mixed)} : Perspective();
}

std::optional<Function> mix_pair(const Matrix& first, const Matrix& second, Mixing mixing) {
  return mix_matrices(first, second, mixing);
}

std::optional<Function> to_function(const std::optional<Matrix3d>& matrix) {
  if (!matrix) {
    return std::nullopt;
  }
  if (is_planar(*matrix)) {
    return flatten(*matrix);
  }
  return Shared<Matrix3d>{std::make_shared<Matrix3d>(*matrix)};
}

std::optional<Function> mix_pair(const Shared<Matrix3d>& first, const Shared<Matrix3d>& second,
                                 Mixing mixing) {
  return to_function(mix_matrices(*first.value, *second.value, mixing));
}

std::size_t count_blends(const List& list) {
  std::size_t count = 0;
  for (const Function& function : list) {
    if (const auto* blend = std::get_if<Shared<DeferredBlend>>(&function)) {
      count += 1 + count_blends(blend->value->from) + count_blends(blend->value->to);
    }
  }
  return count;
}

std::optional<Function> mix_as_matrices(List first, List second, Mixing mixing) {
  if (!has_percentage(first) && !has_percentage(second)) {
    return to_function(mix_matrices(to_matrix_for_blending(first, {}),
                                    to_matrix_for_blending(second, {}), mixing));
  }
  // Each animation in a stack may hold the one below it twice, which would double the work each
  // time.
  constexpr std::size_t most_blends = 64;
  if (count_blends(first) + count_blends(second) >= most_blends) {
    return std::nullopt;
  }
  return Shared<DeferredBlend>{std::make_shared<DeferredBlend>(DeferredBlend{
      mixing.kind, std::move(first), std::move(second), mixing.amount, mixing.method})};
}

std::optional<Function> mix_pair(const Shared<DeferredBlend>& first,
                                 const Shared<DeferredBlend>& second, Mixing mixing) {
  return mix_as_matrices({first}, {second}, mixing);
}

/// The three skews have no common primitive.
bool share_primitive(const Function& first, const Function& second) {
  const auto* skew = std::get_if<Skew>(&first);
  return first.index() == second.index() &&
         (skew == nullptr || skew->form == std::get<Skew>(second).form);
}

Function identity_like(const Function& function) {
  return std::visit(
      Overloaded{[](const Translate& like) -> Function { return Translate{.form = like.form}; },
                 [](const Scale& like) -> Function { return Scale{.form = like.form}; },
                 [](const Rotate& like) -> Function {
                   return Rotate{0, like.axis, like.form};
                 },
                 [](const RotateAbout& like) -> Function {
                   return RotateAbout{0, like.center};
                 },
                 [](const Skew& like) -> Function { return Skew{.form = like.form}; },
                 [](const Perspective&) -> Function { return Perspective(); },
                 [](const Shared<Matrix3d>&) -> Function {
                   return Shared<Matrix3d>{std::make_shared<Matrix3d>()};
                 },
                 [](const auto& /*matrix*/) -> Function { return Matrix(); }},
      function);
}

List tail_of(const List& list, std::size_t start) {
  return {list.begin() + static_cast<std::ptrdiff_t>(std::min(start, list.size())), list.end()};
}

// Section 11.
std::optional<List> mix_lists(const List& first, const List& second, Mixing mixing) {
  List result;
  for (std::size_t i = 0; i < std::max(first.size(), second.size()); ++i) {
    const Function a = i < first.size() ? first[i] : identity_like(second[i]);
    const Function b = i < second.size() ? second[i] : identity_like(first[i]);
    const bool pair_matches = share_primitive(a, b);
    const auto mix_with_b = [&]<class F>(const F& function) -> std::optional<Function> {
      return mix_pair(function, std::get<F>(b), mixing);
    };
    std::optional<Function> mixed =
        pair_matches ? std::visit(mix_with_b, a)
                     : mix_as_matrices(tail_of(first, i), tail_of(second, i), mixing);
    if (!mixed) {
      return std::nullopt;
    }
    result.push_back(std::move(*mixed));
    if (!pair_matches) {
      break;
    }
  }
  return result;
}

template <class F>
Individual<F> mix_individuals(const Individual<F>& first, const Individual<F>& second,
                              Mixing mixing) {
  if (!first.function && !second.function) {
    return {};
  }
  return {mix_pair(first.function.value_or(F()), second.function.value_or(F()), mixing)};
}

}  // namespace

std::optional<Matrix> interpolate(const Matrix& from, const Matrix& to, double progress,
                                  Decomposition method) {
  return mix_matrices(from, to, {DeferredBlend::Kind::interpolation, progress, method});
}

std::optional<Matrix3d> interpolate(const Matrix3d& from, const Matrix3d& to, double progress,
                                    Decomposition method) {
  return mix_matrices(from, to, {DeferredBlend::Kind::interpolation, progress, method});
}

std::optional<List> interpolate(const List& from, const List& to, double progress,
                                Decomposition method) {
  return mix_lists(from, to, {DeferredBlend::Kind::interpolation, progress, method});
}

List add(const List& base, const List& addend) {
  List joined = base;
  joined.insert(joined.end(), addend.begin(), addend.end());
  return joined;
}

std::optional<Matrix3d> accumulate(const Matrix3d& base, const Matrix3d& addend, double times) {
  return mix_matrices(base, addend, {DeferredBlend::Kind::accumulation, times});
}

std::optional<List> accumulate(const List& base, const List& addend, double times) {
  return mix_lists(base, addend, {DeferredBlend::Kind::accumulation, times});
}

List for_transition(const List& list) {
  const bool rotates_about_a_point = std::ranges::any_of(
      list, [](const Function& function) { return std::holds_alternative<RotateAbout>(function); });
  return rotates_about_a_point ? List{to_matrix(list, {})} : list;
}

template <class F>
Individual<F> interpolate(const Individual<F>& from, const Individual<F>& to, double progress) {
  return mix_individuals(from, to, {DeferredBlend::Kind::interpolation, progress});
}

template <class F>
Individual<F> add(const Individual<F>& base, const Individual<F>& addend) {
  if constexpr (std::is_same_v<F, Scale>) {
    if (base.function && addend.function) {
      const Scale& a = *base.function;
      const Scale& b = *addend.function;
      return {Scale{css::to_finite(a.x * b.x), css::to_finite(a.y * b.y), css::to_finite(a.z * b.z),
                    common_form(a.form, b.form)}};
    }
  }
  return accumulate(base, addend, 1);
}

template <class F>
Individual<F> accumulate(const Individual<F>& base, const Individual<F>& addend, double times) {
  return mix_individuals(base, addend, {DeferredBlend::Kind::accumulation, times});
}

template Individual<Translate> interpolate(const Individual<Translate>&,
                                           const Individual<Translate>&, double);
template Individual<Rotate> interpolate(const Individual<Rotate>&, const Individual<Rotate>&,
                                        double);
template Individual<Scale> interpolate(const Individual<Scale>&, const Individual<Scale>&, double);
template Individual<Translate> add(const Individual<Translate>&, const Individual<Translate>&);
template Individual<Rotate> add(const Individual<Rotate>&, const Individual<Rotate>&);
template Individual<Scale> add(const Individual<Scale>&, const Individual<Scale>&);
template Individual<Translate> accumulate(const Individual<Translate>&,
                                          const Individual<Translate>&, double);
template Individual<Rotate> accumulate(const Individual<Rotate>&, const Individual<Rotate>&,
                                       double);
template Individual<Scale> accumulate(const Individual<Scale>&, const Individual<Scale>&, double);

}  // namespace panto::transform
