#include "codec/color_set.hpp"

#include "codec/runs.hpp"

namespace panto::codec {

void ColorSet::add(Pixel pixel) {
  std::uint16_t& slot = slots_[slot_of(pixel)];
  if (slot == 0 && !has_overflowed()) {
    colors_.push_back(pixel);
    slot = static_cast<std::uint16_t>(colors_.size());
  }
}

void ColorSet::add(ConstBitmapView picture) {
  for (int y = 0; y < picture.height && !has_overflowed(); ++y) {
    for_each_run(picture.row(y), [this](Pixel pixel, std::size_t, std::size_t) { add(pixel); });
  }
}

}  // namespace panto::codec
