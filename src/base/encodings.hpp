// The encodings of the WHATWG Encoding Standard. Their indexes are iconv's, with corrections.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace panto {

/// Bytes for which an index of the standard has another character than glibc's table, or one more.
struct IndexCorrection {
  /// As a big-endian number.
  std::uint32_t bytes = 0;
  char32_t character = 0;
};

struct StandardEncoding {
  enum class Decoder : std::uint8_t {
    unicode,
    single_byte,
    double_byte,
    gb18030,
    shift_jis,
    euc_jp,
    iso_2022_jp,
    replacement,
    user_defined
  };

  /// With a space between each two.
  std::string_view labels;
  Decoder decoder = Decoder::unicode;
  /// What iconv calls the table that serves as its index.
  std::string_view index;
  /// In the order of their bytes.
  std::span<const IndexCorrection> corrections;
};

/// Section 4.2, "get an encoding". Null for a label that the standard does not have.
const StandardEncoding* find_encoding(std::string_view label);

}  // namespace panto
