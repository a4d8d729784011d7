// The part of a picture that has to be painted again.
#pragma once

#include <cstddef>
#include <vector>

#include "geometry/box.hpp"

namespace panto::paint {

/// One box for each band of the output.
class Damage {
 public:
  /// None at first.
  Damage(int width, int height);

  const PixelBox& output() const { return output_; }
  /// `area` may reach beyond the output.
  void add(const PixelBox& area);
  void add_all() { add(output_); }

  std::size_t band_count() const { return bands_.size(); }
  const PixelBox& in_band(std::size_t index) const { return bands_[index]; }
  /// Around all of it.
  const PixelBox& bounds() const { return bounds_; }
  /// Around the bands that it touches.
  PixelBox band_bounds() const;
  bool is_empty() const { return bounds_.is_empty(); }
  bool is_all() const;
  bool touches(const PixelBox& area) const;

 private:
  PixelBox output_;
  int rows_;
  std::vector<PixelBox> bands_;
  PixelBox bounds_;
};

/// A hairline that was widened has a longer miter than its extent allows for. This is half a pixel
/// at the miter limit of 10 that drawing programs write; past it, pictures are painted whole.
inline constexpr int farthest_stray_miter = 5;

/// Around all that something may paint whose `pixels_reached` are `area`.
PixelBox with_stray_miters(const PixelBox& area);

}  // namespace panto::paint
