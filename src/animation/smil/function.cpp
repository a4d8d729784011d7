#include "animation/smil/function.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>

#include "animation/blending_cost.hpp"
#include "animation/smil/arithmetic.hpp"
#include "style/properties/value_type.hpp"

namespace panto::animation::smil {
namespace {

using style::Value;

constexpr std::uint64_t steps_to_parse_key_byte = 4;

/// The values of one function on one element.
class KeyValues {
 public:
  KeyValues(const AnimationFunction& function, const Value& underlying,
            const style::StyleBuilder* builder, css::WorkMeter& work)
      : function_(function), underlying_(underlying), builder_(builder), work_(work) {}

  /// Nothing where `by` needs an addition that the type lacks.
  std::optional<Value> at(std::size_t index) const {
    switch (function_.form) {
      case KeyForm::listed:
        return written(index);
      case KeyForm::from_by:
        return index == 0 ? written(0) : sum(written(0), written(1));
      case KeyForm::by:
        return index == 0 ? zero_like(written(0)) : written(0);
      case KeyForm::to:
        return index == 0 ? start_of_to() : written(0);
    }
    return std::nullopt;
  }

  std::optional<Value> sum(const Value& base, const Value& addend, double times = 1) const {
    pay_for_blending(base, addend, work_);
    return sum_of(base, addend, times);
  }

 private:
  Value written(std::size_t index) const {
    const Key& key = function_.keys[index];
    if (builder_ == nullptr) {
      return key.value.value();
    }
    const auto property = std::get<style::Property>(function_.target);
    if (key.value.is_relative()) {
      work_.add(key.size * steps_to_parse_key_byte);
    }
    Value value =
        key.inherits ? builder_->parent().value(property) : builder_->compute(property, key.value);
    return key.is_negated ? sum(value, value, -2).value_or(value) : value;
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
  css::WorkMeter& work_;
};

std::optional<Value> simple_value(const Pacing& pacing, const KeyValues& values, double fraction,
                                  css::WorkMeter& work) {
  if (pacing.mode != CalcMode::discrete && pacing.value_count > 1) {
    const Leg leg = pacing.leg_at(fraction);
    const std::optional<Value> from = values.at(leg.index);
    const std::optional<Value> to = values.at(leg.index + 1);
    if (!from || !to) {
      return std::nullopt;
    }
    pay_for_blending(*from, *to, work);
    if (std::optional<Value> blended = blend_of(*from, *to, leg.progress)) {
      return blended;
    }
  }
  return values.at(pacing.step_at(fraction));
}

}  // namespace

Value AnimationFunction::evaluate(Progress progress, const Value& underlying,
                                  const style::StyleBuilder* builder, css::WorkMeter& work) const {
  const KeyValues values(*this, underlying, builder, work);
  std::optional<Value> value = simple_value(pacing, values, progress.fraction, work);
  if (!value) {
    return underlying;
  }
  if (additivity.accumulates && progress.iteration > 0) {
    if (const std::optional<Value> last = values.at(pacing.value_count - 1)) {
      value = values.sum(*value, *last, progress.iteration).value_or(*value);
    }
  }
  if (!additivity.adds) {
    return *value;
  }
  pay_for_blending(underlying, *value, work);
  return underlying.type().add(underlying, *value).value_or(*value);
}

}  // namespace panto::animation::smil
