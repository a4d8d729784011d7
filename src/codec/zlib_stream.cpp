#include "codec/zlib_stream.hpp"

#include <cstddef>
#include <memory>
#include <new>

#include <libdeflate.h>

namespace panto::codec {

std::string zlib_stream(std::string_view data) {
  constexpr std::size_t large = std::size_t{1} << 19;
  constexpr std::size_t vast = std::size_t{1} << 24;
  const int level = data.size() < large ? 6 : data.size() < vast ? 4 : 1;
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(level), libdeflate_free_compressor);
  if (!compressor) {
    throw std::bad_alloc();
  }
  const std::size_t bound = libdeflate_zlib_compress_bound(compressor.get(), data.size());
  // Left uninitialised, as most of it is never touched.
  const auto room = std::make_unique_for_overwrite<char[]>(bound);  // NOLINT(*-avoid-c-arrays)
  return {room.get(),
          libdeflate_zlib_compress(compressor.get(), data.data(), data.size(), room.get(), bound)};
}

}  // namespace panto::codec
