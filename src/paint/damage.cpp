#include "paint/damage.hpp"

#include <cstdint>

#include "paint/raster.hpp"

namespace panto::paint {

Damage::Damage(int width, int height)
    : output_{0, 0, width, height}, rows_(band_height(width)), bands_((height - 1) / rows_ + 1) {}

void Damage::add(const PixelBox& area) {
  const PixelBox shown = intersected(area, output_);
  if (shown.is_empty()) {
    return;
  }
  bounds_ = united(bounds_, shown);
  for (int band = shown.top / rows_; band * rows_ < shown.bottom; ++band) {
    const PixelBox rows{0, band * rows_, output_.right, (band + 1) * rows_};
    bands_[band] = united(bands_[band], intersected(shown, rows));
  }
}

PixelBox Damage::band_bounds() const {
  return intersected(output_, {0, bounds_.top / rows_ * rows_, output_.right,
                               (bounds_.bottom + rows_ - 1) / rows_ * rows_});
}

bool Damage::is_all() const {
  std::int64_t area = 0;
  for (const PixelBox& box : bands_) {
    area += box.area();
  }
  return area == output_.area();
}

bool Damage::touches(const PixelBox& area) const {
  const PixelBox shown = intersected(area, bounds_);
  for (int band = shown.top / rows_; band * rows_ < shown.bottom; ++band) {
    if (!intersected(bands_[band], shown).is_empty()) {
      return true;
    }
  }
  return false;
}

PixelBox with_stray_miters(const PixelBox& area) {
  constexpr int stray = farthest_stray_miter;
  return area.is_empty() ? area
                         : PixelBox{area.left - stray, area.top - stray, area.right + stray,
                                    area.bottom + stray};
}

}  // namespace panto::paint
