#include "base/image_file.hpp"

#include <algorithm>
#include <cstddef>

namespace panto {

// PNG, sections 5.2 and 5.3.
std::vector<PngChunk> png_chunks(std::string_view file) {
  constexpr std::size_t signature_size = 8;
  constexpr std::size_t framing = 12;
  std::vector<PngChunk> chunks;
  file.remove_prefix(std::min(signature_size, file.size()));
  while (file.size() >= framing) {
    std::size_t length = 0;
    for (const char byte : file.substr(0, 4)) {
      length = length << 8 | static_cast<unsigned char>(byte);
    }
    if (length > file.size() - framing) {
      break;
    }
    chunks.push_back({file.substr(4, 4), file.substr(8, length), file.substr(0, length + framing)});
    file.remove_prefix(length + framing);
  }
  return chunks;
}

}  // namespace panto
