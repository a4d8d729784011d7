#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "geometry/box.hpp"

namespace panto::paint {

/// A part of a page, in whole cells, so that no work grows with the number of boxes added before.
class PageRegion {
 public:
  /// In the device's pixels: a point, unless the page is very large.
  static constexpr int cell_side = 4;

  /// Empty. `page` starts at the origin, and what lies outside it is ignored.
  explicit PageRegion(const PixelBox& page);

  void add(const PixelBox& box);
  bool touches(const PixelBox& box) const { return has_cell(box, inside); }
  bool contains(const PixelBox& box) const { return !has_cell(box, outside); }

  /// They do not overlap, and are sorted by their tops.
  std::vector<PixelBox> boxes() const;

 private:
  static constexpr std::uint8_t outside = 0;
  static constexpr std::uint8_t inside = 1;

  PixelBox cells_touching(const PixelBox& box) const;
  std::size_t index_of(int column, int row) const;
  bool has_cell(const PixelBox& box, std::uint8_t state) const;

  PixelBox page_;
  PixelBox grid_;
  std::vector<std::uint8_t> cells_;
};

}  // namespace panto::paint
