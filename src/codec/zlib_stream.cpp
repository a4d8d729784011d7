#include "codec/zlib_stream.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

#include "base/byte_order.hpp"

namespace panto::codec {

std::string zlib_stream(std::string_view data, Task& task) {
  constexpr std::size_t large = std::size_t{1} << 19;
  constexpr std::size_t vast = std::size_t{1} << 24;
  // libdeflate cannot be interrupted, so it gets no more at once than takes it a moment.
  constexpr std::size_t part_size = std::size_t{1} << 21;
  const int level = data.size() < large ? 6 : data.size() < vast ? 4 : 1;
  std::vector<CompressedBand> parts(data.size() / part_size + 1);
  task.for_each(parts.size(), [&](std::size_t index) {
    const std::string_view part = data.substr(index * part_size, part_size);
    const Bytes bytes(reinterpret_cast<const std::uint8_t*>(part.data()), part.size());
    const StreamEnd end = index + 1 < parts.size() ? StreamEnd::open : StreamEnd::closed;
    parts[index].data = ThoroughDeflater(level).compress(bytes, end);
    parts[index].checksum.add(bytes);
  });
  return zlib_stream(parts);
}

std::string zlib_stream(std::span<const CompressedBand> parts) {
  std::string stream(zlib_header);
  Adler32 checksum;
  for (const CompressedBand& part : parts) {
    stream += part.data;
    checksum.append(part.checksum);
  }
  append_big_endian(stream, checksum.value);
  return stream;
}

}  // namespace panto::codec
