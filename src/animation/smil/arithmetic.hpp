// What SMIL does with values beyond what CSS does.
#pragma once

#include <optional>

#include "style/properties/value_type.hpp"

namespace panto::animation::smil {

/// Null if the value holds another type.
template <class T>
const T* value_if(const style::Value& value) {
  return &value.type() == &style::Operations<T>::type ? &value.as<T>() : nullptr;
}

/// `base + addend * times`, number by number. Unlike CSS's accumulation it takes the neutral scale
/// to be 0 (CSS Transforms 1, section 8.2).
std::optional<style::Value> sum_of(const style::Value& base, const style::Value& addend,
                                   double times = 1);
/// The neutral element for that addition, in the shape of `like`.
std::optional<style::Value> zero_like(const style::Value& like);
/// Nothing where the two can only be swapped, as keywords always are.
std::optional<style::Value> blend_of(const style::Value& from, const style::Value& to,
                                     double progress);
/// For `calcMode="paced"`. Nothing for a type that has no distance (SVG 1.1, section 19.2.7).
std::optional<double> distance_between(const style::Value& from, const style::Value& to);

}  // namespace panto::animation::smil
