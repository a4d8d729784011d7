#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

#include "codec/image_writer.hpp"

namespace panto::codec {

/// Holds the body of a file whose header cannot be written until the body is whole. What passes
/// `memory` bytes goes to a nameless temporary file, if one can be made. Members fail with
/// `cannot_write`.
class Spool {
 public:
  explicit Spool(std::size_t memory = 8 << 20) : memory_(memory) {}

  void write(std::string_view bytes);
  std::uint64_t size() const { return size_; }
  /// Gives `sink` all that was written. Nothing may be written afterwards.
  void replay(const ByteSink& sink);

 private:
  struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  std::size_t memory_;
  std::uint64_t size_ = 0;
  /// The first bytes. The rest are in the file.
  std::string head_;
  std::unique_ptr<std::FILE, Close> file_;
};

}  // namespace panto::codec
