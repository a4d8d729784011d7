#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/byte_order.hpp"

namespace panto::text {

/// The big-endian numbers of a font's table, by offset. Whatever lies past the end reads as zero.
class TableReader {
 public:
  TableReader() = default;
  explicit TableReader(std::string_view bytes) : bytes_(bytes) {}

  bool is_empty() const { return bytes_.empty(); }
  std::size_t size() const { return bytes_.size(); }

  /// The bytes from `offset` on, or the first `length` of them.
  TableReader at(std::size_t offset, std::size_t length = std::string_view::npos) const {
    return TableReader(bytes_at(bytes_, offset, length));
  }
  /// What an offset field points to, where zero means nothing.
  TableReader follow(std::size_t offset) const { return offset == 0 ? TableReader() : at(offset); }

  std::uint32_t u8(std::size_t offset) const { return read(offset, 1); }
  std::uint32_t u16(std::size_t offset) const { return read(offset, 2); }
  std::uint32_t u24(std::size_t offset) const { return read(offset, 3); }
  std::uint32_t u32(std::size_t offset) const { return read(offset, 4); }
  double i16(std::size_t offset) const { return static_cast<std::int16_t>(u16(offset)); }
  double f2dot14(std::size_t offset) const { return i16(offset) / (1 << 14); }
  double fixed(std::size_t offset) const {
    return static_cast<double>(static_cast<std::int32_t>(u32(offset))) / (1 << 16);
  }

 private:
  std::uint32_t read(std::size_t offset, std::size_t length) const {
    return bytes_at(bytes_, offset).size() < length ? 0 : big_endian_at(bytes_, offset, length);
  }

  std::string_view bytes_;
};

}  // namespace panto::text
