#pragma once

#include <string_view>
#include <utility>

namespace panto::platform {

/// Owns a file descriptor, or none. Closing it leaves `errno` as it was.
class Descriptor {
 public:
  Descriptor() = default;
  /// Takes what `open` returns, failure included.
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  explicit operator bool() const { return number_ >= 0; }
  int number() const { return number_; }
  /// Leaves the closing to the caller.
  int release() { return std::exchange(number_, -1); }

 private:
  int number_ = -1;
};

/// On failure, `errno` says why.
bool write_all(int descriptor, std::string_view bytes);

}  // namespace panto::platform
