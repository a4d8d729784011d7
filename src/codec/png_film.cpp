// Animated PNG.
#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <cstdint>
#include <limits>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

#include "base/byte_order.hpp"
#include "codec/alpha.hpp"
#include "codec/band_compressor.hpp"
#include "codec/color_set.hpp"
#include "codec/film_writer.hpp"
#include "codec/png_file.hpp"
#include "codec/pool.hpp"
#include "codec/runs.hpp"
#include "codec/spool.hpp"
#include "codec/zlib_stream.hpp"

namespace panto::codec {
namespace {

/// The nearest fraction of two 16-bit numbers, numerator in the upper half, found as a convergent
/// of the continued fraction. Rates such as 30 or 30000/1001 come out exactly.
std::uint32_t delay_fraction(double seconds) {
  constexpr double largest = std::numeric_limits<std::uint16_t>::max();
  struct Fraction {
    double top;
    double bottom;
  };
  double rest = seconds > 0 ? std::min(seconds, largest) : 0;
  Fraction earlier{0, 1};
  Fraction best{1, 0};
  while (true) {
    const double whole = std::floor(rest);
    const Fraction next{whole * best.top + earlier.top, whole * best.bottom + earlier.bottom};
    if (next.top > largest || next.bottom > largest) {
      break;
    }
    earlier = std::exchange(best, next);
    if (rest - whole < 1 / (largest * largest)) {
      break;
    }
    rest = 1 / (rest - whole);
  }
  return static_cast<std::uint32_t>(best.top) << 16 | static_cast<std::uint32_t>(best.bottom);
}

void write_palette(PngFile& file, Palette colors) {
  unpremultiply(colors);
  std::string entries;
  std::string alphas;
  for (const Pixel color : colors) {
    for (const unsigned channel : {red_of(color), green_of(color), blue_of(color)}) {
      entries += static_cast<char>(channel);
    }
    // The palette is in rising order, so the opaque entries, which may be left out, come last.
    if (alpha_of(color) != 0xff) {
      alphas += static_cast<char>(alpha_of(color));
    }
  }
  file.write_chunk("PLTE", entries);
  if (!alphas.empty()) {
    file.write_chunk("tRNS", alphas);
  }
}

/// Makes a frame's zlib stream. It holds one thread's working memory.
class PngFrameCompressor {
 public:
  explicit PngFrameCompressor(Compression compression)
      : compression_(compression), compressor_(compression) {}

  EncodedFrame compress_rgba(const FrameChange& change, const Task& task) {
    const Patch patch = make_patch(change, masked_);
    const ConstBitmapView rows = patch.pixels;
    const int step = rows_at_once(rows.width, compression_);
    std::vector<CompressedBand> bands;
    for (int top = 0; top < rows.height; top += step) {
      task.checkpoint();
      const int height = std::min(step, rows.height - top);
      bands.push_back(
          compressor_.compress(rows.part(0, top, rows.width, height), ColorType::rgba,
                               top + height < rows.height ? StreamEnd::open : StreamEnd::closed));
    }
    return {change.box, patch.is_overlay, zlib_stream(bands)};
  }

  /// Never an overlay: Pillow, for one, draws those wrongly when there is a palette.
  EncodedFrame compress_indexed(const FrameChange& change, const ColorSet& palette) {
    const ConstBitmapView rows = part_in(change.now, change.box);
    const std::span<std::uint8_t> scanlines = indices_.take(change.box.area() + rows.height);
    std::uint8_t* line = scanlines.data();
    for (int y = 0; y < rows.height; ++y, line += rows.width) {
      *line++ = static_cast<std::uint8_t>(RowFilter::none);
      for_each_run(rows.row(y), [&](Pixel pixel, std::size_t start, std::size_t length) {
        std::fill_n(line + start, length, palette.index_of(pixel));
      });
    }
    return {change.box, false, zlib_stream(std::array{compressor_.compress(scanlines)})};
  }

 private:
  Compression compression_;
  BandCompressor compressor_;
  std::vector<Pixel> masked_;
  Buffer indices_;
};

/// No frame is written, and so no progress reported, until the survey has ended.
constexpr int most_surveyed_frames = 10'000;

class PngFilmWriter final : public FilmWriter {
 public:
  PngFilmWriter(const FilmOptions& options, ByteSink sink)
      : options_(options), sink_(std::move(sink)) {}

  bool is_surveying() const override { return fits_palette_; }

  void survey(const FrameChange& change) override {
    ColorSet found;
    found.add(part_in(change.now, change.box));
    const std::lock_guard lock(survey_mutex_);
    for (const Pixel color : found.colors()) {
      palette_.add(color);
    }
    fits_palette_ = !palette_.has_overflowed();
  }

  void end_survey() override {
    // The order of their arrival depends on the threads.
    Palette colors = std::exchange(palette_, {}).colors();
    std::ranges::sort(colors);
    for (const Pixel color : colors) {
      palette_.add(color);
    }
  }

  EncodedFrame encode(const FrameChange& change, const Task& task) override {
    EncodedFrame frame;
    compressors_.lend([&](PngFrameCompressor& compressor) {
      frame = fits_palette_ ? compressor.compress_indexed(change, palette_)
                            : compressor.compress_rgba(change, task);
    });
    return frame;
  }

  void write(const EncodedFrame& frame, Interval shown) override {
    constexpr char keep_afterwards = 0;
    std::string control = next_sequence_number();
    for (const int field : {frame.box.width(), frame.box.height(), frame.box.left, frame.box.top}) {
      append_big_endian(control, field);
    }
    append_big_endian(control, delay_fraction(shown.until - shown.from));
    control += {keep_afterwards, static_cast<char>(frame.is_overlay)};
    body_.write_chunk("fcTL", control);

    // Readers limit the size of a chunk.
    constexpr std::size_t chunk_size = 1 << 20;
    for (std::size_t start = 0; start < frame.data.size(); start += chunk_size) {
      const std::string_view data = std::string_view(frame.data).substr(start, chunk_size);
      if (frames_written_ == 0) {
        body_.write_chunk("IDAT", data);
      } else {
        body_.write_chunk("fdAT", next_sequence_number(), data);
      }
    }
    ++frames_written_;
  }

  void finish() override {
    body_.end();
    PngFile head(sink_);
    head.begin(options_.image, fits_palette_ ? ColorType::indexed : ColorType::rgba);
    std::string control;
    append_big_endian(control, frames_written_);
    append_big_endian(control, options_.plays);
    head.write_chunk("acTL", control);
    if (fits_palette_) {
      write_palette(head, palette_.colors());
    }
    head.flush();
    spool_.replay(sink_);
  }

 private:
  std::string next_sequence_number() {
    std::string number;
    append_big_endian(number, sequence_number_++);
    return number;
  }

  FilmOptions options_;
  ByteSink sink_;

  std::mutex survey_mutex_;
  ColorSet palette_;
  std::atomic<bool> fits_palette_ = options_.frames <= most_surveyed_frames;

  Pool<PngFrameCompressor> compressors_{
      [this] { return std::make_unique<PngFrameCompressor>(options_.image.compression); }};
  Spool spool_;
  PngFile body_{[this](std::string_view bytes) { spool_.write(bytes); }};
  std::uint32_t frames_written_ = 0;
  std::uint32_t sequence_number_ = 0;
};

}  // namespace

std::unique_ptr<FilmWriter> make_png_film_writer(const FilmOptions& options, ByteSink sink) {
  return std::make_unique<PngFilmWriter>(options, std::move(sink));
}

}  // namespace panto::codec
