// About how many numbers or names a value holds. What is done with a value for each element, or in
// each layer of animation, is paid for by that.
#pragma once

#include <cstddef>
#include <string>

#include "style/properties/computed_style.hpp"

namespace panto::style {

std::size_t bulk_of(const std::string& text);
std::size_t bulk_of(const Length& length);
std::size_t bulk_of(const LengthPair& pair);
std::size_t bulk_of(const Easing& easing);
std::size_t bulk_of(const transform::Function& function);
std::size_t bulk_of(const ContainerNames& container);
std::size_t bulk_of(const FontAlternates& alternates);
std::size_t bulk_of(const FontFamily& family);
std::size_t bulk_of(const PathData& path);
std::size_t bulk_of(const PathOperation& operation);
std::size_t bulk_of(const TemplateAreas& areas);
std::size_t bulk_of(const TrackList& list);
std::size_t bulk_of(const WillChange& will_change);

/// A list has that of its items together, and whatever has no overload counts as one.
template <class T>
std::size_t bulk_of(const T& value) {
  if constexpr (requires { value.has_value(); }) {
    return value ? bulk_of(*value) : 1;
  } else if constexpr (requires { value.begin(); }) {
    std::size_t sum = 0;
    for (const auto& item : value) {
      sum += bulk_of(item);
    }
    return sum;
  } else {
    return 1;
  }
}

}  // namespace panto::style
