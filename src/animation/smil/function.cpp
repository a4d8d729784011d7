#include "animation/smil/function.hpp"

#include <cstddef>
#include <optional>

#include "animation/smil/arithmetic.hpp"
#include "style/properties/value_type.hpp"

namespace panto::animation::smil {
namespace {

using style::Value;

/// The values of one function on one element.
class KeyValues {
 public:
  KeyValues(const AnimationFunction& function, const Value& underlying,
            const style::StyleBuilder* builder)
      : function_(function), underlying_(underlying), builder_(builder) {}

  /// Nothing where `by` needs an addition that the type lacks.
  std::optional<Value> at(std::size_t index) const {
    switch (function_.form) {
      case KeyForm::listed:
        return written(index);
      case KeyForm::from_by:
        return index == 0 ? written(0) : sum_of(written(0), written(1));
      case KeyForm::by:
        return index == 0 ? zero_like(written(0)) : written(0);
      case KeyForm::to:
        return index == 0 ? start_of_to() : written(0);
    }
    return std::nullopt;
  }

 private:
  Value written(std::size_t index) const {
    const Key& key = function_.keys[index];
    if (builder_ == nullptr) {
      return key.value.value();
    }
    const auto property = std::get<style::Property>(function_.target);
    Value value =
        key.inherits ? builder_->parent().value(property) : builder_->compute(property, key.value);
    return key.is_negated ? sum_of(value, value, -2).value_or(value) : value;
  }

  // The specification leaves this undefined for `animateTransform`. Chromium starts from the first
  // underlying function if that is of the same type, and otherwise from zero.
  std::optional<Value> start_of_to() const {
    if (!function_.is_single_transform) {
      return underlying_;
    }
    const Value end = written(0);
    const auto& list = underlying_.as<transform::List>();
    if (list.empty()) {
      return zero_like(end);
    }
    const auto* rotate = std::get_if<transform::Rotate>(&list.front());
    const transform::Function first =
        rotate != nullptr ? transform::RotateAbout{rotate->degrees} : list.front();
    const bool is_alike = first.index() == end.as<transform::List>().front().index();
    return is_alike ? style::make_value(transform::List{first}) : zero_like(end);
  }

  const AnimationFunction& function_;
  const Value& underlying_;
  const style::StyleBuilder* builder_;
};

std::optional<Value> simple_value(const Pacing& pacing, const KeyValues& values, double fraction) {
  if (pacing.mode != CalcMode::discrete && pacing.value_count > 1) {
    const KeyInterval leg = pacing.leg_at(fraction);
    const std::optional<Value> from = values.at(leg.index);
    const std::optional<Value> to = values.at(leg.index + 1);
    if (!from || !to) {
      return std::nullopt;
    }
    if (std::optional<Value> blended = blend_of(*from, *to, leg.progress)) {
      return blended;
    }
  }
  return values.at(pacing.step_at(fraction));
}

}  // namespace

Value AnimationFunction::evaluate(Progress progress, const Value& underlying,
                                  const style::StyleBuilder* builder) const {
  const KeyValues values(*this, underlying, builder);
  std::optional<Value> value = simple_value(pacing, values, progress.fraction);
  if (!value) {
    return underlying;
  }
  if (additivity.accumulates && progress.iteration > 0) {
    if (const std::optional<Value> last = values.at(pacing.value_count - 1)) {
      value = sum_of(*value, *last, progress.iteration).value_or(*value);
    }
  }
  return additivity.adds ? underlying.type().add(underlying, *value).value_or(*value) : *value;
}

}  // namespace panto::animation::smil
