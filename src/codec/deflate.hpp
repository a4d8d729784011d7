// Deflate in parts that are made apart and can be joined into one stream (RFC 1951).
#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "codec/buffer.hpp"
#include "codec/png_writer.hpp"

struct libdeflate_compressor;

namespace panto::codec {

enum class StreamEnd : std::uint8_t {
  /// The part ends on a whole byte, and another may follow.
  open,
  closed,
};

/// Holds one thread's working memory.
class Deflater {
 public:
  explicit Deflater(Compression compression) : compression_(compression) {}

  /// `input` is not empty.
  std::string compress(Bytes input, StreamEnd end);

 private:
  struct FreeCompressor {
    void operator()(libdeflate_compressor* compressor) const;
  };

  std::string compress_quickly(Bytes input, StreamEnd end);
  std::string compress_thoroughly(Bytes input, StreamEnd end);

  Compression compression_;
  Buffer output_;
  Buffer work_;
  std::unique_ptr<libdeflate_compressor, FreeCompressor> thorough_;
};

/// The checksum that ends a zlib stream (RFC 1950), in a form that parts can be added to.
struct Adler32 {
  std::uint32_t value = 1;
  std::uint64_t size = 0;

  static Adler32 of(Bytes bytes);
  void append(Adler32 next);
};

}  // namespace panto::codec
