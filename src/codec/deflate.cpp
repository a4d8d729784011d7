#include "codec/deflate.hpp"

#include <new>

#include <isa-l/igzip_lib.h>
#include <libdeflate.h>
#define ZLIB_CONST
#include <zlib.h>

#include "base/failure.hpp"

namespace panto::codec {
namespace {

[[noreturn]] void fail_to_compress() {
  throw Failure(Code::internal, {}, "compressing the picture failed");
}

/// Places in a deflate stream, in bits.
struct LastBlock {
  std::size_t start = 0;
  std::size_t end = 0;
};

/// Blocks carry no length, so only inflating shows where they lie.
LastBlock find_last_block(const std::string& part, std::span<std::uint8_t> room) {
  // What inflate() reports in `data_type`.
  constexpr int unused_bits = 63;
  constexpr int in_last_block = 64;
  constexpr int at_block_end = 128;

  z_stream stream{};
  if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) {
    throw std::bad_alloc();
  }
  const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(part.data());
  stream.avail_in = part.size();
  stream.next_out = room.data();
  stream.avail_out = room.size();
  LastBlock block;
  do {
    if (inflate(&stream, Z_BLOCK) != Z_OK || (stream.data_type & at_block_end) == 0) {
      fail_to_compress();
    }
    block = {block.end, stream.total_in * 8 - (stream.data_type & unused_bits)};
  } while ((stream.data_type & in_last_block) == 0);
  return block;
}

/// Takes the final mark off the last block, and adds an empty stored block to reach a whole byte.
void reopen(std::string& part, LastBlock block) {
  constexpr std::size_t block_header_bits = 3;
  part[block.start / 8] &= ~(1 << block.start % 8);
  part.resize((block.end + block_header_bits + 7) / 8);
  part[block.end / 8] &= (1 << block.end % 8) - 1;
  part.append("\0\0\xff\xff", 4);
}

}  // namespace

std::string Deflater::compress(Bytes input, StreamEnd end) {
  return compression_ == Compression::best ? compress_thoroughly(input, end)
                                           : compress_quickly(input, end);
}

std::string Deflater::compress_quickly(Bytes input, StreamEnd end) {
  const std::span<std::uint8_t> work = work_.take(sizeof(isal_zstream) + ISAL_DEF_LVL1_DEFAULT);
  // At 80 KiB, the stream is too large for the stack of a caller's thread.
  auto& stream = *new (work.data()) isal_zstream;
  isal_deflate_init(&stream);
  stream.level = compression_ == Compression::fast ? 0 : 1;
  stream.level_buf = &work[sizeof stream];
  stream.level_buf_size = ISAL_DEF_LVL1_DEFAULT;
  stream.end_of_stream = end == StreamEnd::closed ? 1 : 0;
  stream.flush = end == StreamEnd::closed ? NO_FLUSH : SYNC_FLUSH;

  // On the first byte of a stream without history, ISA-L 2.30 hashes a stale register, so that its
  // output depends on addresses. That byte therefore goes into a stored block, as the history.
  std::string part("\0\1\0\xfe\xff", 5);
  part += static_cast<char>(input.front());
  auto* const bytes = const_cast<std::uint8_t*>(input.data());
  isal_deflate_set_dict(&stream, bytes, 1);
  stream.next_in = bytes + 1;
  stream.avail_in = input.size() - 1;

  // Room for the longest code at every byte, so that one call does all.
  constexpr std::size_t room_for_headers = 1024;
  const std::span<std::uint8_t> output = output_.take(2 * input.size() + room_for_headers);
  stream.next_out = output.data();
  stream.avail_out = output.size();
  if (isal_deflate(&stream) != COMP_OK || stream.avail_in != 0 || stream.avail_out == 0) {
    fail_to_compress();
  }
  return part.append(reinterpret_cast<const char*>(output.data()), stream.total_out);
}

std::string Deflater::compress_thoroughly(Bytes input, StreamEnd end) {
  // Higher levels take five times as long to save four per cent.
  constexpr int level = 9;
  if (!thorough_) {
    thorough_.reset(libdeflate_alloc_compressor(level));
  }
  if (!thorough_) {
    throw std::bad_alloc();
  }
  const std::span<std::uint8_t> output =
      output_.take(libdeflate_deflate_compress_bound(thorough_.get(), input.size()));
  const std::size_t size = libdeflate_deflate_compress(thorough_.get(), input.data(), input.size(),
                                                       output.data(), output.size());
  std::string part(reinterpret_cast<const char*>(output.data()), size);
  // libdeflate can only write whole streams.
  if (end == StreamEnd::open) {
    reopen(part, find_last_block(part, work_.take(input.size() + 1)));
  }
  return part;
}

void Deflater::FreeCompressor::operator()(libdeflate_compressor* compressor) const {
  libdeflate_free_compressor(compressor);
}

Adler32 Adler32::of(Bytes bytes) {
  return {libdeflate_adler32(1, bytes.data(), bytes.size()), bytes.size()};
}

void Adler32::append(Adler32 next) {
  value = adler32_combine(value, next.value, static_cast<z_off_t>(next.size));
  size += next.size;
}

}  // namespace panto::codec
