#include "dom/gzip.hpp"

#include <algorithm>
#include <new>

#define ZLIB_CONST
#include <zlib.h>

#include "base/strings.hpp"

namespace panto::dom {
namespace {

class Inflater {
 public:
  Inflater(std::string_view bytes, const std::string& name) : rest_(bytes), name_(name) {
    constexpr int gzip_wrapper = 16;
    if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) {
      throw std::bad_alloc();
    }
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  bool ended() const { return ended_; }

  /// The next part, which lasts until the next call and may be empty.
  std::string_view read() {
    const std::size_t offered = std::min(rest_.size(), part_size);
    stream_.next_in = reinterpret_cast<const Bytef*>(rest_.data());
    stream_.avail_in = offered;
    stream_.next_out = reinterpret_cast<Bytef*>(part_.data());
    stream_.avail_out = part_size;
    const int status = inflate(&stream_, Z_NO_FLUSH);
    rest_.remove_prefix(offered - stream_.avail_in);
    if (status == Z_STREAM_END) {
      // Like gzip itself, go on to a further member and ignore any other tail.
      ended_ = !is_gzip(rest_);
      inflateReset(&stream_);
    } else if (status != Z_OK) {
      fail(status);
    }
    return {part_.data(), part_size - stream_.avail_out};
  }

 private:
  static constexpr std::size_t part_size = 65'536;

  [[noreturn]] void fail(int status) const {
    if (status == Z_MEM_ERROR) {
      throw std::bad_alloc();
    }
    throw Failure({Code::bad_encoding,
                   stream_.msg == nullptr ? "the gzip data is truncated"
                                          : concat("the gzip data is damaged: ", stream_.msg),
                   name_});
  }

  std::string_view rest_;
  const std::string& name_;
  z_stream stream_{};
  std::string part_ = std::string(part_size, '\0');
  bool ended_ = false;
};

/// Inflates all, appends what fits within `room` to `text`, and returns the whole size.
std::size_t inflate_into(std::string& text, std::size_t room, Inflater& inflater,
                         const Task& task) {
  std::size_t size = 0;
  while (!inflater.ended()) {
    const std::string_view part = inflater.read();
    size += part.size();
    task.require(Limit::input_bytes, size);
    task.checkpoint();
    if (size <= room) {
      text += part;
    }
  }
  return size;
}

}  // namespace

bool is_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1f\x8b");
}

std::string gunzip(std::string_view bytes, const std::string& name, const Task& task) {
  // A large text is measured first and inflated again, so that a bomb never gets its memory.
  constexpr std::size_t room_on_trust = std::size_t{16} << 20;
  std::string text;
  Inflater first_pass(bytes, name);
  const std::size_t size = inflate_into(text, room_on_trust, first_pass, task);
  if (size > room_on_trust) {
    text.clear();
    text.reserve(size);
    Inflater second_pass(bytes, name);
    inflate_into(text, size, second_pass, task);
  }
  return text;
}

}  // namespace panto::dom
