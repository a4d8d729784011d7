// Numbers in files. Bytes past the end count as absent, so no offset can read out of bounds.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace panto {

/// Like `substr`, but empty where that throws.
inline std::string_view bytes_at(std::string_view bytes, std::uint64_t at,
                                 std::uint64_t size = std::string_view::npos) {
  return bytes.substr(std::min<std::uint64_t>(at, bytes.size()), size);
}

inline std::uint32_t big_endian_at(std::string_view bytes, std::uint64_t at, std::size_t size = 4) {
  std::uint32_t number = 0;
  for (const unsigned char byte : bytes_at(bytes, at, size)) {
    number = number << 8 | byte;
  }
  return number;
}

inline std::uint32_t little_endian_at(std::string_view bytes, std::uint64_t at,
                                      std::size_t size = 4) {
  std::uint32_t number = 0;
  int shift = 0;
  for (const unsigned char byte : bytes_at(bytes, at, size)) {
    number |= std::uint32_t{byte} << shift;
    shift += 8;
  }
  return number;
}

/// The lowest `size` bytes of `number`.
inline void append_big_endian(std::string& bytes, std::uint64_t number, std::size_t size = 4) {
  while (size-- > 0) {
    bytes += static_cast<char>(number >> 8 * size);
  }
}

}  // namespace panto
