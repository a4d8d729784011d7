#include "filter/composite.hpp"

#include <optional>

namespace panto::filter {
namespace {

using scene::fe::Operator;

template <class Function>
Plane<Alpha> map_alphas(const Plane<Alpha>& first, const Plane<Alpha>& second, const PixelBox& area,
                        Task& task, const Function& function) {
  return make_plane<Alpha>(area, Effort::light, task, [&] {
    return [&, one = RowReader(first, area), other = RowReader(second, area)](Alpha* out,
                                                                              int y) mutable {
      map_row(out, area.width(), function, one.row(y), other.row(y));
    };
  });
}

// Compositing and Blending Level 1, section 9.1.
template <Operator operation>
Words porter_duff(Words source, Words source_alpha, Words destination, Words destination_alpha) {
  switch (operation) {
    case Operator::over:
      return source + divide_by_255(destination * (255 - source_alpha));
    case Operator::in:
      return divide_by_255(source * destination_alpha);
    case Operator::out:
      return divide_by_255(source * (255 - destination_alpha));
    case Operator::atop:
      return divide_by_255(source * destination_alpha + destination * (255 - source_alpha));
    case Operator::exclusive_or:
      return divide_by_255(source * (255 - destination_alpha) + destination * (255 - source_alpha));
    case Operator::lighter:
      break;
  }
  return lesser(source + destination, Words{} + 255);
}

template <Operator operation, class Sample>
struct PorterDuff {
  Samples operator()(Samples source, Samples destination) const {
    const WideSamples top = widen(source);
    const WideSamples top_alpha = widen_alphas<Sample>(source);
    const WideSamples bottom = widen(destination);
    const WideSamples bottom_alpha = widen_alphas<Sample>(destination);
    return narrow(porter_duff<operation>(top.even, top_alpha.even, bottom.even, bottom_alpha.even),
                  porter_duff<operation>(top.odd, top_alpha.odd, bottom.odd, bottom_alpha.odd));
  }
};

// The one colour of the result, if it has only one.
std::optional<Tint> tint_of_composite(const Picture& source, const Picture& destination,
                                      Operator operation) {
  if (source.stencil() == nullptr) {
    return std::nullopt;
  }
  const Tint& tint = source.stencil()->tint;
  if (operation == Operator::in || operation == Operator::out) {
    return tint;
  }
  // A sum that overflows alpha grows lighter, unless it is black.
  const bool keeps_tint = operation != Operator::lighter || tint == black;
  if (keeps_tint && destination.stencil() != nullptr && destination.stencil()->tint == tint) {
    return tint;
  }
  return std::nullopt;
}

template <Operator operation>
Picture composite_with(const Picture& source, const Picture& destination, const PixelBox& area,
                       Task& task) {
  if (const std::optional<Tint> tint = tint_of_composite(source, destination, operation)) {
    const Plane<Alpha> alpha = map_alphas(source.stencil()->alpha, alpha_plane(destination, task),
                                          area, task, PorterDuff<operation, Alpha>());
    return {Stencil{alpha, *tint}, source.space};
  }
  return {
      map_pixels(source, destination, area, Effort::light, task, PorterDuff<operation, Pixel>()),
      source.space};
}

// Filter Effects Level 1, section 9.8, on every byte.
Samples weigh_bytes(Samples first, Samples second, const scene::fe::Arithmetic& factors) {
  Samples result{};
#pragma GCC unroll 4
  for (int index = 0; index < 4; ++index) {
    const Floats one = level_at(first, index);
    const Floats other = level_at(second, index);
    const Floats sum = one * (other * (factors.k1 / max_level) + factors.k2) +
                       (other * factors.k3 + factors.k4 * max_level);
    result |= place_level(saturate(sum, splat(max_level)), index);
  }
  return result;
}

Samples limit_to_alpha(Samples pixels) {
  const WideSamples channels = widen(pixels);
  const Words alpha = widen_alphas<Pixel>(pixels).even;
  return narrow(lesser(channels.even, alpha), lesser(channels.odd, alpha));
}

bool is_black_stencil(const Picture& picture) {
  return picture.stencil() != nullptr && picture.stencil()->tint == black;
}

}  // namespace

Picture composite(const Picture& source, const Picture& destination, Operator operation,
                  const PixelBox& area, Task& task) {
  switch (operation) {
    case Operator::over:
      return composite_with<Operator::over>(source, destination, area, task);
    case Operator::in:
      return composite_with<Operator::in>(source, destination, area, task);
    case Operator::out:
      return composite_with<Operator::out>(source, destination, area, task);
    case Operator::atop:
      return composite_with<Operator::atop>(source, destination, area, task);
    case Operator::exclusive_or:
      return composite_with<Operator::exclusive_or>(source, destination, area, task);
    case Operator::lighter:
      break;
  }
  return composite_with<Operator::lighter>(source, destination, area, task);
}

Picture arithmetic(const Picture& first, const Picture& second,
                   const scene::fe::Arithmetic& factors, const PixelBox& area, Task& task) {
  if (is_black_stencil(first) && is_black_stencil(second) && factors.k4 <= 0) {
    const auto weigh = [factors](Samples one, Samples other) {
      return weigh_bytes(one, other, factors);
    };
    return {Stencil{map_alphas(first.stencil()->alpha, second.stencil()->alpha, area, task, weigh),
                    black},
            first.space};
  }
  const auto weigh = [factors](Samples one, Samples other) {
    return limit_to_alpha(weigh_bytes(one, other, factors));
  };
  return {map_pixels(first, second, area, Effort::light, task, weigh), first.space};
}

}  // namespace panto::filter
