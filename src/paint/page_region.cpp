#include "paint/page_region.hpp"

#include <algorithm>
#include <cstring>

namespace panto::paint {

PageRegion::PageRegion(const PixelBox& page)
    : page_(page), grid_(cells_touching(page)), cells_(grid_.area(), outside) {}

void PageRegion::add(const PixelBox& box) {
  const PixelBox cells = cells_touching(box);
  for (int row = cells.top; row < cells.bottom; ++row) {
    std::fill_n(&cells_[index_of(cells.left, row)], cells.width(), inside);
  }
}

std::vector<PixelBox> PageRegion::boxes() const {
  std::vector<PixelBox> boxes;
  // For each column, the latest of the boxes that start in it.
  std::vector<std::size_t> latest(grid_.width(), cells_.size());
  for (int row = 0; row < grid_.height(); ++row) {
    const std::uint8_t* const first = &cells_[index_of(0, row)];
    const std::uint8_t* const last = first + grid_.width();
    for (const std::uint8_t* start = std::find(first, last, inside); start != last;) {
      const std::uint8_t* const end = std::find(start, last, outside);
      const PixelBox run =
          intersected(page_, {static_cast<int>(start - first) * cell_side, row * cell_side,
                              static_cast<int>(end - first) * cell_side, (row + 1) * cell_side});
      std::size_t& above = latest[start - first];
      if (above < boxes.size() && boxes[above].right == run.right &&
          boxes[above].bottom == run.top) {
        boxes[above].bottom = run.bottom;
      } else {
        above = boxes.size();
        boxes.push_back(run);
      }
      start = std::find(end, last, inside);
    }
  }
  return boxes;
}

PixelBox PageRegion::cells_touching(const PixelBox& box) const {
  const PixelBox seen = intersected(box, page_);
  if (seen.is_empty()) {
    return {};
  }
  return {seen.left / cell_side, seen.top / cell_side, (seen.right - 1) / cell_side + 1,
          (seen.bottom - 1) / cell_side + 1};
}

std::size_t PageRegion::index_of(int column, int row) const {
  return static_cast<std::size_t>(row) * grid_.width() + column;
}

bool PageRegion::has_cell(const PixelBox& box, std::uint8_t state) const {
  const PixelBox cells = cells_touching(box);
  for (int row = cells.top; row < cells.bottom; ++row) {
    if (std::memchr(&cells_[index_of(cells.left, row)], state, cells.width()) != nullptr) {
      return true;
    }
  }
  return false;
}

}  // namespace panto::paint
