#include "codec/deflate.hpp"

#include <new>
#include <string_view>
#include <utility>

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

void QuickDeflater::start(Compression compression) {
  constexpr std::size_t level_size = ISAL_DEF_LVL1_MEDIUM;
  const std::span<std::uint8_t> work = work_.take(sizeof(isal_zstream) + level_size);
  stream_ = new (work.data()) isal_zstream;
  isal_deflate_init(stream_);
  stream_->level = compression == Compression::fast ? 0 : 1;
  stream_->level_buf = &work[sizeof(isal_zstream)];
  stream_->level_buf_size = level_size;
  has_history_ = false;
}

void QuickDeflater::add(Bytes slice, std::optional<StreamEnd> end, std::string& part) {
  // On the first byte of a stream without history, ISA-L 2.30 hashes a stale register, so that its
  // output depends on addresses. That byte therefore goes into a stored block, as the history.
  if (!std::exchange(has_history_, true)) {
    constexpr std::string_view stored_block_of_one("\0\1\0\xfe\xff", 5);
    part.append(stored_block_of_one).push_back(static_cast<char>(slice.front()));
    isal_deflate_set_dict(stream_, const_cast<std::uint8_t*>(slice.data()), 1);
    slice = slice.subspan(1);
  }
  stream_->next_in = const_cast<std::uint8_t*>(slice.data());
  stream_->avail_in = slice.size();
  stream_->end_of_stream = end == StreamEnd::closed ? 1 : 0;
  stream_->flush = end == StreamEnd::open ? SYNC_FLUSH : NO_FLUSH;

  // Room for the longest codes, also for all that earlier calls held back, so one call does all.
  const std::span<std::uint8_t> output = output_.take(2 * (slice.size() + stream_->level_buf_size));
  stream_->next_out = output.data();
  stream_->avail_out = output.size();
  if (isal_deflate(stream_) != COMP_OK || stream_->avail_in != 0 || stream_->avail_out == 0) {
    fail_to_compress();
  }
  part.append(reinterpret_cast<const char*>(output.data()), output.size() - stream_->avail_out);
}

std::string ThoroughDeflater::compress(Bytes input, StreamEnd end) {
  if (!compressor_) {
    compressor_.reset(libdeflate_alloc_compressor(level_));
  }
  if (!compressor_) {
    throw std::bad_alloc();
  }
  // The bound is above the input's size, so the scratch can also take the part inflated.
  const std::span<std::uint8_t> scratch =
      scratch_.take(libdeflate_deflate_compress_bound(compressor_.get(), input.size()));
  const std::size_t size = libdeflate_deflate_compress(
      compressor_.get(), input.data(), input.size(), scratch.data(), scratch.size());
  std::string part(reinterpret_cast<const char*>(scratch.data()), size);
  // libdeflate can only write whole streams.
  if (end == StreamEnd::open) {
    reopen(part, find_last_block(part, scratch));
  }
  return part;
}

void ThoroughDeflater::Free::operator()(libdeflate_compressor* compressor) const {
  libdeflate_free_compressor(compressor);
}

void Adler32::add(Bytes bytes) {
  value = libdeflate_adler32(value, bytes.data(), bytes.size());
  size += bytes.size();
}

void Adler32::append(Adler32 next) {
  value = adler32_combine(value, next.value, static_cast<z_off_t>(next.size));
  size += next.size;
}

}  // namespace panto::codec
