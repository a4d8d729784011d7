#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "codec/image_writer.hpp"
#include "platform/scratch_file.hpp"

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
  std::size_t memory_;
  std::uint64_t size_ = 0;
  /// The first bytes. The rest are in the file.
  std::string head_;
  /// Empty until one is needed.
  std::optional<platform::ScratchFile> file_;
};

}  // namespace panto::codec
