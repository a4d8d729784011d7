// Deflate in parts that are made apart and can be joined into one stream (RFC 1951).
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "codec/buffer.hpp"
#include "panto/output.hpp"

struct isal_zstream;
struct libdeflate_compressor;

namespace panto::codec {

inline constexpr std::string_view zlib_header = "\x78\x01";

enum class StreamEnd : std::uint8_t {
  /// The part ends on a whole byte, and another may follow.
  open,
  closed,
};

/// Compresses with ISA-L, from input that comes in slices.
class QuickDeflater {
 public:
  void start(Compression compression);
  /// `slice` is not empty. The last one of a part comes with its `end`.
  void add(Bytes slice, std::optional<StreamEnd> end, std::string& part);

 private:
  Buffer work_;
  Buffer output_;
  isal_zstream* stream_ = nullptr;
  bool has_history_ = false;
};

/// Compresses with libdeflate, which takes some fifty times as long.
class ThoroughDeflater {
 public:
  /// Levels above 9 take five times as long to save four per cent.
  explicit ThoroughDeflater(int level = 9) : level_(level) {}

  std::string compress(Bytes input, StreamEnd end);

 private:
  struct Free {
    void operator()(libdeflate_compressor* compressor) const;
  };

  int level_;
  std::unique_ptr<libdeflate_compressor, Free> compressor_;
  Buffer scratch_;
};

/// The checksum that ends a zlib stream (RFC 1950), in a form that parts can be added to.
struct Adler32 {
  std::uint32_t value = 1;
  std::uint64_t size = 0;

  void add(Bytes bytes);
  void append(Adler32 next);
};

}  // namespace panto::codec
