#include "base/image_file.hpp"

#include <cstddef>

#include "base/byte_order.hpp"

namespace panto {

// PNG, sections 5.2 and 5.3.
std::vector<PngChunk> png_chunks(std::string_view file) {
  constexpr std::size_t signature_size = 8;
  constexpr std::size_t framing = 12;
  std::vector<PngChunk> chunks;
  file = bytes_at(file, signature_size);
  while (file.size() >= framing) {
    const std::size_t length = big_endian_at(file, 0);
    if (length > file.size() - framing) {
      break;
    }
    chunks.push_back({file.substr(4, 4), file.substr(8, length), file.substr(0, length + framing)});
    file.remove_prefix(length + framing);
  }
  return chunks;
}

}  // namespace panto
