#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "base/image_file.hpp"

namespace panto::codec {

struct PngFrame {
  /// A still PNG of the frame alone.
  std::string file;
  std::uint32_t left = 0;
  std::uint32_t top = 0;
  std::uint32_t canvas_width = 0;
  std::uint32_t canvas_height = 0;
};

/// The first frame of an animated PNG whose default image is not part of its animation (PNG,
/// third edition, section 4.9). Nothing for any other file.
std::optional<PngFrame> frame_behind_default_image(std::span<const PngChunk> chunks);

}  // namespace panto::codec
