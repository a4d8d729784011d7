#include "filter/rows.hpp"

namespace panto::filter {

void for_each_strip(const PixelBox& box, Effort effort, Task& task,
                    const std::function<void(const PixelBox& strip)>& work) {
  if (box.is_empty()) {
    return;
  }
  const int rows = std::max(1, static_cast<int>(effort) / box.width());
  if (rows >= box.height()) {
    work(box);
    return;
  }
  task.for_each((box.height() + rows - 1) / rows, [&](std::size_t index) {
    task.checkpoint();
    const int top = box.top + static_cast<int>(index) * rows;
    work({box.left, top, box.right, std::min(top + rows, box.bottom)});
  });
}

}  // namespace panto::filter
