#include "filter/plane.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

#include "filter/area.hpp"

namespace panto::filter {
namespace {

// Memory that counts against the limit on layers for as long as it is held.
class CountedMemory {
 public:
  CountedMemory(std::size_t size, Task& task) : size_(size), task_(task) {
    task.spend(Limit::layer_bytes, size);
    bytes_ = std::malloc(size);
    if (bytes_ == nullptr) {
      task.refund(Limit::layer_bytes, size);
      throw std::bad_alloc();
    }
  }
  CountedMemory(const CountedMemory&) = delete;
  CountedMemory& operator=(const CountedMemory&) = delete;
  ~CountedMemory() {
    std::free(bytes_);
    task_.refund(Limit::layer_bytes, size_);
  }

  void* bytes() const { return bytes_; }

 private:
  std::size_t size_;
  Task& task_;
  void* bytes_ = nullptr;
};

}  // namespace

template <class Sample>
Plane<Sample>::Plane(const PixelBox& box, Task& task) {
  if (box.is_empty()) {
    return;
  }
  const std::size_t vectors = (box.width() * sizeof(Sample) + vector_bytes - 1) / vector_bytes;
  const std::size_t size = vectors * vector_bytes * box.height();
  // One spare vector lets the rows start on a vector's boundary, and one follows the last row.
  std::size_t room = size + 2 * vector_bytes;
  const auto memory = std::make_shared<CountedMemory>(room, task);
  void* first = memory->bytes();
  box_ = box;
  memory_ = memory;
  first_ = static_cast<Sample*>(std::align(vector_bytes, size, first, room));
  stride_ = static_cast<std::ptrdiff_t>(vectors * (vector_bytes / sizeof(Sample)));
}

template <class Sample>
Plane<Sample> Plane<Sample>::transparent(const PixelBox& box, Task& task) {
  Plane plane(box, task);
  if (!plane.is_empty()) {
    std::memset(plane.first_, 0, plane.stride_ * plane.box_.height() * sizeof(Sample));
  }
  return plane;
}

template <class Sample>
Plane<Sample> Plane<Sample>::filled(const PixelBox& box, Sample value, Task& task) {
  if (box.is_empty()) {
    return {};
  }
  Plane plane({box.left, box.top, box.right, box.top + 1}, task);
  std::fill_n(plane.first_, plane.stride_, value);
  plane.box_ = box;
  plane.stride_ = 0;
  return plane;
}

template <class Sample>
Plane<Sample> Plane<Sample>::cropped(const PixelBox& area) const {
  const PixelBox common = intersected(box_, area);
  if (common.is_empty()) {
    return {};
  }
  Plane part = *this;
  part.box_ = common;
  part.first_ = row(common.top) + (common.left - box_.left);
  return part;
}

template <class Sample>
Plane<Sample> Plane<Sample>::moved(int x, int y) const {
  Plane plane = *this;
  plane.box_ = shifted(box_, x, y);
  return plane;
}

template class Plane<Alpha>;
template class Plane<Pixel>;

}  // namespace panto::filter
