// Animated GIF. There is no dither, and a pixel that has not changed is not drawn again, so still
// areas cannot flicker.
#include <algorithm>
#include <atomic>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "codec/film_writer.hpp"
#include "codec/gif_file.hpp"
#include "codec/gif_still.hpp"
#include "codec/pool.hpp"

namespace panto::codec {
namespace {

/// One index is kept for pixels that stay as they were.
constexpr std::size_t film_colors = largest_palette - 1;

bool clears_a_pixel(const FrameChange& change) {
  const ConstBitmapView before = part_in(change.before, change.box);
  const ConstBitmapView now = part_in(change.now, change.box);
  Pixel cleared = 0;
  for (int y = 0; y < now.height; ++y) {
    for (int x = 0; x < now.width; ++x) {
      cleared |= before.row(y)[x] & ~now.row(y)[x];
    }
  }
  // Solidity is alpha's top bit.
  return is_solid(cleared);
}

/// Never empty, since a frame must have a pixel.
PixelBox solid_box(ConstBitmapView picture) {
  PixelBox box;
  for (int y = 0; y < picture.height; ++y) {
    const std::span<const Pixel> row = picture.row(y);
    const auto first = std::ranges::find_if(row, is_solid);
    if (first != row.end()) {
      const auto end = std::find_if(row.rbegin(), row.rend(), is_solid).base();
      box = united(box, {static_cast<int>(first - row.begin()), y,
                         static_cast<int>(end - row.begin()), y + 1});
    }
  }
  return box.is_empty() ? PixelBox{0, 0, 1, 1} : box;
}

/// Calls `use(old pixel, new pixel, x, y)` for the solid pixels that have changed, with
/// coordinates in the change's box.
template <class Use>
void for_each_changed(const FrameChange& change, const Task& task, const Use& use) {
  const ConstBitmapView now = part_in(change.now, change.box);
  const std::vector<Pixel> blank(change.is_first() ? now.width : 0);
  const ConstBitmapView before = change.is_first()
                                     ? ConstBitmapView{blank.data(), now.width, now.height, 0}
                                     : part_in(change.before, change.box);
  for (int y = 0; y < now.height; ++y) {
    task.checkpoint();
    const std::span<const Pixel> old_row = before.row(y);
    const std::span<const Pixel> row = now.row(y);
    for (int x = 0; x < now.width; ++x) {
      if (row[x] != old_row[x] && is_solid(row[x])) {
        use(old_row[x], row[x], x, y);
      }
    }
  }
}

/// A change in terms of one palette.
struct IndexedChange {
  std::vector<std::uint8_t> indices;
  /// The number of changed pixels, and the sum of their `color_distance`s to the palette.
  std::uint64_t changed = 0;
  std::uint64_t error = 0;

  bool is_poor() const {
    // Fewer pixels are not worth a palette's 768 bytes.
    constexpr std::uint64_t least_pixels = 256;
    constexpr std::uint64_t tolerable_distance = 24;
    return changed >= least_pixels && error > tolerable_distance * changed;
  }
};

IndexedChange index_change(const FrameChange& change, ColorMatcher& matcher,
                           std::uint8_t clear_index, GifTable table, const Task& task) {
  // What shows may have come from a local palette, and is then only near the global entry.
  constexpr int near = 3 * 6 * 6;
  IndexedChange result{std::vector<std::uint8_t>(change.box.area(), clear_index)};
  const std::size_t width = change.box.width();
  for_each_changed(change, task, [&](Pixel old, Pixel pixel, int x, int y) {
    const ColorMatcher::Match match = matcher.nearest(pixel);
    ++result.changed;
    result.error += match.distance;
    if (table == GifTable::global && match.distance <= near && is_solid(old)) {
      const ColorMatcher::Match shown = matcher.nearest(old);
      if (shown.index == match.index && shown.distance <= near) {
        return;
      }
    }
    result.indices[y * width + x] = match.index;
  });
  return result;
}

GifPalette palette_for(const FrameChange& change, const Task& task) {
  Histogram colors;
  for_each_changed(change, task,
                   [&colors](Pixel, Pixel pixel, int, int) { colors.add(solid_color(pixel), 1); });
  return {choose_palette(colors.counts(), film_colors)};
}

class GifFilmWriter final : public FilmWriter {
 public:
  GifFilmWriter(const FilmOptions& options, ByteSink sink)
      : options_(options), sink_(std::move(sink)) {}

  bool is_surveying() const override { return true; }

  void survey(const FrameChange& change) override {
    if (!change.is_first() && clears_a_pixel(change)) {
      stores_whole_frames_ = true;
    }
    // What never changes is counted once, but seen throughout.
    constexpr int frames_per_weight = 8;
    const int weight = change.is_first() ? 1 + options_.frames / frames_per_weight : 1;
    const ConstBitmapView pixels = part_in(change.now, change.box);
    censuses_.lend([&](ColorCensus& census) {
      for (int y = 0; y < pixels.height; ++y) {
        census.add(pixels.row(y), weight);
      }
    });
  }

  void end_survey() override {
    ColorCensus all;
    for (const std::unique_ptr<ColorCensus>& census : censuses_.drain()) {
      all.add(*census);
    }
    palette_ = {choose_palette(all.counts(), film_colors)};
    sink_(gif_header(options_.image.width, options_.image.height, palette_, options_.plays));
  }

  EncodedFrame encode(const FrameChange& change, const Task& task) override {
    EncodedFrame frame;
    matchers_.lend([&](ColorMatcher& matcher) {
      frame = stores_whole_frames_ ? encode_whole(change, matcher, task)
                                   : encode_change(change, matcher, task);
    });
    return frame;
  }

  void write(const EncodedFrame& frame, Interval shown) override {
    sink_(gif_control(shown.ticks(100, 0xffff),
                      stores_whole_frames_ ? GifDisposal::clear : GifDisposal::keep,
                      frame.clear_index));
    sink_(frame.data);
  }

  void finish() override { sink_(gif_trailer); }

 private:
  static EncodedFrame compress(PixelBox box, std::vector<std::uint8_t> indices,
                               const GifPalette& palette, GifTable table, const Task& task) {
    return {.box = box,
            .is_overlay = true,
            .data = gif_image(box, std::move(indices), palette, table, task),
            .clear_index = palette.clear_index()};
  }

  /// With the global palette alone, so that a still area is the same in every frame.
  EncodedFrame encode_whole(const FrameChange& change, ColorMatcher& matcher,
                            const Task& task) const {
    const PixelBox box = change.is_first() ? change.box : solid_box(change.now);
    return compress(
        box, nearest_indices(part_in(change.now, box), matcher, palette_.clear_index(), task),
        palette_, GifTable::global, task);
  }

  EncodedFrame encode_change(const FrameChange& change, ColorMatcher& matcher,
                             const Task& task) const {
    IndexedChange global =
        index_change(change, matcher, palette_.clear_index(), GifTable::global, task);
    if (global.is_poor()) {
      const GifPalette own = palette_for(change, task);
      ColorMatcher own_matcher(own.colors);
      IndexedChange local =
          index_change(change, own_matcher, own.clear_index(), GifTable::local, task);
      if (2 * local.error < global.error) {
        return compress(change.box, std::move(local.indices), own, GifTable::local, task);
      }
    }
    return compress(change.box, std::move(global.indices), palette_, GifTable::global, task);
  }

  FilmOptions options_;
  ByteSink sink_;
  Pool<ColorCensus> censuses_;
  /// A frame cannot make a pixel transparent; only clearing the frame before it can.
  std::atomic<bool> stores_whole_frames_ = false;
  GifPalette palette_;
  Pool<ColorMatcher> matchers_{[this] { return std::make_unique<ColorMatcher>(palette_.colors); }};
};

}  // namespace

std::unique_ptr<FilmWriter> make_gif_film_writer(const FilmOptions& options, ByteSink sink) {
  return std::make_unique<GifFilmWriter>(options, std::move(sink));
}

}  // namespace panto::codec
