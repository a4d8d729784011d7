// Primitives that combine two images of one colour space, pixel by pixel.
#include <optional>

#include "filter/primitives.hpp"

namespace panto::filter {
namespace {

using fe::Operator;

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
std::optional<Tint> tint_of_composite(const FilterResult& source, const FilterResult& destination,
                                      Operator operation) {
  if (source.tinted_alpha() == nullptr) {
    return std::nullopt;
  }
  const Tint& tint = source.tinted_alpha()->tint;
  if (operation == Operator::in || operation == Operator::out) {
    return tint;
  }
  // A sum that overflows alpha grows lighter, unless it is black.
  const bool keeps_tint = operation != Operator::lighter || tint == black;
  if (keeps_tint && destination.tinted_alpha() != nullptr &&
      destination.tinted_alpha()->tint == tint) {
    return tint;
  }
  return std::nullopt;
}

template <Operator operation>
FilterResult composite_with(const Operands& in) {
  const FilterResult& source = in.first;
  const FilterResult& destination = in.second;
  if (const std::optional<Tint> tint = tint_of_composite(source, destination, operation)) {
    const Plane<Alpha> alpha =
        map_alphas(source.tinted_alpha()->alpha, alpha_plane(destination, in.task), in.area(),
                   in.task, PorterDuff<operation, Alpha>());
    return {TintedAlpha{alpha, *tint}, source.space};
  }
  return {map_pixels(source, destination, in.area(), Effort::light, in.task,
                     PorterDuff<operation, Pixel>()),
          source.space};
}

// Filter Effects Level 1, section 9.8, on every byte.
Samples weigh_bytes(Samples first, Samples second, const fe::Arithmetic& factors) {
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

bool is_black(const FilterResult& image) {
  return image.tinted_alpha() != nullptr && image.tinted_alpha()->tint == black;
}

class CompositeImages final : public Operation {
 public:
  explicit CompositeImages(Operator operation) : operation_(operation) {}

  FilterResult run(const Operands& in) const override {
    switch (operation_) {
      case Operator::over:
        return composite_with<Operator::over>(in);
      case Operator::in:
        return composite_with<Operator::in>(in);
      case Operator::out:
        return composite_with<Operator::out>(in);
      case Operator::atop:
        return composite_with<Operator::atop>(in);
      case Operator::exclusive_or:
        return composite_with<Operator::exclusive_or>(in);
      case Operator::lighter:
        break;
    }
    return composite_with<Operator::lighter>(in);
  }
  PixelBox output_bounds(const Step&, const InputBounds& inputs) const override {
    const auto& [source, destination] = inputs;
    switch (operation_) {
      case Operator::in:
        return intersected(source, destination);
      case Operator::out:
        return source;
      case Operator::atop:
        return destination;
      default:
        return united(source, destination);
    }
  }
  bool reads_color(const Step& step, std::size_t input) const override {
    const bool masks = operation_ == Operator::in || operation_ == Operator::out;
    return step.needs_color && !(masks && input == 1);
  }

 private:
  Operator operation_;
};

class WeighImages final : public Operation {
 public:
  explicit WeighImages(fe::Arithmetic factors) : factors_(factors) {}

  FilterResult run(const Operands& in) const override {
    if (is_black(in.first) && is_black(in.second) && factors_.k4 <= 0) {
      const auto weigh = [factors = factors_](Samples one, Samples other) {
        return weigh_bytes(one, other, factors);
      };
      return {TintedAlpha{map_alphas(in.first.tinted_alpha()->alpha,
                                     in.second.tinted_alpha()->alpha, in.area(), in.task, weigh),
                          black},
              in.first.space};
    }
    const auto weigh = [factors = factors_](Samples one, Samples other) {
      return limit_to_alpha(weigh_bytes(one, other, factors));
    };
    return {map_pixels(in.first, in.second, in.area(), Effort::light, in.task, weigh),
            in.first.space};
  }
  PixelBox output_bounds(const Step& step, const InputBounds& inputs) const override {
    const auto& [first, second] = inputs;
    const auto if_positive = [](float factor, const PixelBox& box) {
      return factor > 0 ? box : PixelBox{};
    };
    return factors_.k4 > 0
               ? step.subregion
               : united(if_positive(factors_.k1, intersected(first, second)),
                        united(if_positive(factors_.k2, first), if_positive(factors_.k3, second)));
  }

 private:
  fe::Arithmetic factors_;
};

}  // namespace

StepIndex add_steps(Planner& planner, const fe::Composite& composite, const Primitive& primitive) {
  const StepIndex source = primitive.inputs[0];
  const StepIndex destination = primitive.inputs[1];
  if (composite.operation == Operator::over &&
      (source == Planner::transparent || destination == Planner::transparent)) {
    return planner.crop(source == Planner::transparent ? destination : source, primitive.subregion);
  }
  return planner.add<CompositeImages>(primitive, composite.operation);
}

StepIndex add_steps(Planner& planner, const fe::Arithmetic& factors, const Primitive& primitive) {
  return planner.add<WeighImages>(primitive, factors);
}

}  // namespace panto::filter
