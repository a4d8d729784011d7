// The blocks of a GIF, each made by itself so that frames can be compressed on several threads.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "codec/palette.hpp"
#include "geometry/box.hpp"

namespace panto::codec {

/// Opaque colours, and perhaps one more index, the last, that leaves a pixel as it was.
struct GifPalette {
  Palette colors;
  bool has_clear = true;

  std::uint8_t clear_index() const { return static_cast<std::uint8_t>(colors.size()); }
};

/// What becomes of a frame's box before the next is drawn. The values are GIF's.
enum class GifDisposal : std::uint8_t { keep = 1, clear = 2 };

enum class GifTable : std::uint8_t { global, local };

/// All that comes before the first frame. A film has `plays`, where 0 is for ever.
std::string gif_header(int width, int height, const GifPalette& palette, std::optional<int> plays);

/// The graphic control extension that goes before an image.
std::string gif_control(int hundredths, GifDisposal disposal, std::optional<int> clear_index);

/// An image's descriptor and data. `indices` are the rows of `box`, with no gaps.
std::string gif_image(PixelBox box, std::vector<std::uint8_t> indices, const GifPalette& palette,
                      GifTable table, const Task& task);

inline constexpr std::string_view gif_trailer = ";";

}  // namespace panto::codec
