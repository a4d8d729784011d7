#pragma once

#include <cstdint>

#include "css/work_meter.hpp"
#include "style/properties/value.hpp"

namespace panto::animation {

/// For interpolating or adding two values. That is done anew in every instance of an element, and
/// each animation that adds to a list copies all that those below it have added.
inline void pay_for_blending(const style::Value& one, const style::Value& other,
                             css::WorkMeter& work) {
  constexpr std::uint64_t steps_to_blend_item = 16;
  work.add((one.bulk() + other.bulk()) * steps_to_blend_item);
}

}  // namespace panto::animation
