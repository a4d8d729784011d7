// Reading a packed font's big-endian numbers, one after another.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/byte_order.hpp"
#include "base/failure.hpp"

namespace panto::text {

[[noreturn]] inline void fail_on_damaged_woff() {
  throw Failure(Code::bad_font, {}, "its WOFF data is damaged");
}

/// Reading past the end fails with `bad_font`.
class ByteStream {
 public:
  explicit ByteStream(std::string_view bytes = {}) : rest_(bytes) {}

  std::string_view take(std::size_t count) {
    if (count > rest_.size()) {
      fail_on_damaged_woff();
    }
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }
  std::uint32_t number(std::size_t size) { return big_endian_at(take(size), 0, size); }

 private:
  std::string_view rest_;
};

}  // namespace panto::text
