#include "base/memory_estimate.hpp"

namespace panto {
namespace {

/// What one of the things that a limit counts takes, in the tree, the styles and the scene
/// together. docs/library.md lists these.
std::uint64_t bytes_for_each(Limit limit) {
  switch (limit) {
    case Limit::input_bytes:
    case Limit::entity_bytes:
    case Limit::image_pixels:
      return 4;
    case Limit::elements:
      return 600;
    case Limit::css_tokens:
      return 128;
    case Limit::instances:
      return 48;
    case Limit::glyphs:
      return 256;
    case Limit::font_bytes:
      return 1;
    default:
      return 0;
  }
}

}  // namespace

bool MemoryEstimate::reach(Limit limit, std::uint64_t count) {
  const std::uint64_t each = bytes_for_each(limit);
  if (each == 0 && !is_passing(limit)) {
    return true;
  }
  const std::lock_guard lock(mutex_);
  if (is_passing(limit)) {
    return count <= room();
  }
  std::uint64_t& highest = highest_counts_[static_cast<std::size_t>(limit)];
  if (count > highest) {
    if (count - highest > room() / each) {
      return false;
    }
    total_ += (count - highest) * each;
    highest = count;
  }
  return true;
}

bool MemoryEstimate::hold(std::uint64_t bytes) {
  const std::lock_guard lock(mutex_);
  if (bytes > room()) {
    return false;
  }
  total_ += bytes;
  return true;
}

void MemoryEstimate::release(std::uint64_t bytes) {
  const std::lock_guard lock(mutex_);
  total_ -= bytes;
}

std::uint64_t MemoryEstimate::total() const {
  const std::lock_guard lock(mutex_);
  return total_;
}

}  // namespace panto
