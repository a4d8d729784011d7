#include "codec/gif_still.hpp"

#include <algorithm>
#include <optional>

#include "codec/gif_file.hpp"
#include "codec/runs.hpp"

namespace panto::codec {

std::vector<std::uint8_t> nearest_indices(ConstBitmapView picture, ColorMatcher& matcher,
                                          std::uint8_t clear_index, const Task& task) {
  std::vector<std::uint8_t> indices(static_cast<std::size_t>(picture.width) * picture.height);
  std::uint8_t* row = indices.data();
  for (int y = 0; y < picture.height; ++y, row += picture.width) {
    task.checkpoint();
    for_each_run(picture.row(y), [&](Pixel pixel, std::size_t start, std::size_t length) {
      std::fill_n(row + start, length,
                  is_solid(pixel) ? matcher.nearest(pixel).index : clear_index);
    });
  }
  return indices;
}

std::string encode_gif(ConstBitmapView picture, const Task& task) {
  ColorCensus census;
  for (int y = 0; y < picture.height; ++y) {
    task.checkpoint();
    census.add(picture.row(y));
  }
  const bool has_clear = census.has_clear_pixels();
  const GifPalette palette{choose_palette(census.counts(), largest_palette - (has_clear ? 1 : 0)),
                           has_clear};
  ColorMatcher matcher(palette.colors);

  std::string file = gif_header(picture.width, picture.height, palette, std::nullopt);
  if (has_clear) {
    file += gif_control(0, GifDisposal::keep, palette.clear_index());
  }
  file += gif_image({0, 0, picture.width, picture.height},
                    nearest_indices(picture, matcher, palette.clear_index(), task), palette,
                    GifTable::global, task);
  file += gif_trailer;
  return file;
}

}  // namespace panto::codec
