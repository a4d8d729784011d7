#pragma once

#include <cstddef>
#include <memory>
#include <memory_resource>
#include <span>
#include <string_view>

namespace panto::dom {

/// Memory for many small copies that all end together.
class Arena {
 public:
  template <class T>
  std::span<const T> keep(std::span<const T> items) {
    if (items.empty()) {
      return {};
    }
    T* const copy = static_cast<T*>(memory_.allocate(items.size_bytes(), alignof(T)));
    std::uninitialized_copy(items.begin(), items.end(), copy);
    return {copy, items.size()};
  }

  std::string_view keep(std::string_view text) {
    return {keep(std::span<const char>(text)).data(), text.size()};
  }

 private:
  static constexpr std::size_t first_block_size = 4096;

  std::pmr::monotonic_buffer_resource memory_{first_block_size};
};

}  // namespace panto::dom
