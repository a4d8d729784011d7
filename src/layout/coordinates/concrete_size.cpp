#include "layout/coordinates/concrete_size.hpp"

#include <algorithm>

namespace panto::layout {

Size concrete_size(const NaturalDimensions& natural, std::optional<double> width,
                   std::optional<double> height, Size fallback) {
  if (!width && !height) {
    width = natural.width;
    height = natural.height;
  }
  if (width && height) {
    return {*width, *height};
  }
  if (!natural.ratio) {
    return {width.value_or(natural.width.value_or(fallback.width)),
            height.value_or(natural.height.value_or(fallback.height))};
  }
  const double ratio = *natural.ratio;
  if (height) {
    return {*height * ratio, *height};
  }
  const double chosen = width.value_or(std::min(fallback.width, fallback.height * ratio));
  return {chosen, chosen / ratio};
}

}  // namespace panto::layout
