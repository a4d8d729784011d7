#include "codec/png_writer.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

#include "base/failure.hpp"
#include "codec/alpha.hpp"
#include "codec/band_compressor.hpp"
#include "codec/png_file.hpp"

namespace panto::codec {

class PngWriter::Stream {
 public:
  Stream(const PngOptions& options, ByteSink sink)
      : options_(options),
        frames_(options.animation ? options.animation->frames : 1),
        file_(options, std::move(sink)) {
    constexpr int widest = 1 << 28;  // A row must stay within the 32-bit sizes of the compressors.
    if (options.width < 1 || options.width > widest || options.height < 1 || frames_ < 1) {
      throw Failure(Code::invalid_size, {}, "a PNG cannot have this size or number of frames");
    }
  }

  void add(int frame, int top, ConstBitmapView rows) {
    if (rows.width != options_.width || top < 0 || rows.height > options_.height - top ||
        frame < 0 || frame >= frames_) {
      throw Failure(Code::internal, {}, "a band lies outside its picture");
    }
    const bool is_whole = frames_ == 1 && rows.height == options_.height;
    const ColorType channels = options_.alpha == AlphaHint::opaque || (is_whole && is_opaque(rows))
                                   ? ColorType::rgb
                                   : ColorType::rgba;
    // A very large band is cut again, which bounds the working memory.
    constexpr int most_pixels = 1 << 20;
    const int step = std::max(1, most_pixels / rows.width);
    for (int y = 0; y < rows.height; y += step) {
      const int height = std::min(step, rows.height - y);
      const StreamEnd end =
          top + y + height == options_.height ? StreamEnd::closed : StreamEnd::open;
      BandCompressor compressor = borrow_compressor();
      CompressedBand band = compressor.compress(rows.part(0, y, rows.width, height), channels, end);

      const std::lock_guard lock(mutex_);
      idle_compressors_.push_back(std::move(compressor));
      waiting_.emplace(RowPosition{frame, top + y}, std::move(band));
      write_what_is_due();
    }
  }

  void finish() {
    if (next_ != RowPosition{frames_, 0}) {
      throw Failure(Code::internal, {}, "the PNG lacks some of its rows");
    }
    file_.end();
  }

 private:
  struct RowPosition {
    int frame = 0;
    int row = 0;

    bool operator==(const RowPosition&) const = default;
    bool operator<(RowPosition other) const {
      return std::pair(frame, row) < std::pair(other.frame, other.row);
    }
  };

  BandCompressor borrow_compressor() {
    const std::lock_guard lock(mutex_);
    if (idle_compressors_.empty()) {
      return BandCompressor(options_.compression);
    }
    BandCompressor compressor = std::move(idle_compressors_.back());
    idle_compressors_.pop_back();
    return compressor;
  }

  void write_what_is_due() {
    while (auto due = waiting_.extract(next_)) {
      write(due.mapped());
    }
  }

  void write(CompressedBand& band) {
    if (next_ == RowPosition{}) {
      file_.begin(band.channels);
    }
    if (next_.row == 0) {
      constexpr std::string_view zlib_header = "\x78\x01";
      band.data.insert(0, zlib_header);
      checksum_ = {};
    }
    checksum_.append(band.checksum);
    const bool ends_frame = next_.row + band.height == options_.height;
    if (ends_frame) {
      append_big_endian(band.data, checksum_.value);
    }
    file_.write_data(next_.frame, band.data);
    next_ = ends_frame ? RowPosition{next_.frame + 1, 0}
                       : RowPosition{next_.frame, next_.row + band.height};
  }

  PngOptions options_;
  int frames_;

  std::mutex mutex_;
  std::vector<BandCompressor> idle_compressors_;
  std::map<RowPosition, CompressedBand> waiting_;
  RowPosition next_;
  Adler32 checksum_;
  PngFile file_;
};

PngWriter::PngWriter(const PngOptions& options, ByteSink sink)
    : stream_(std::make_unique<Stream>(options, std::move(sink))) {}

PngWriter::~PngWriter() = default;

void PngWriter::add_band(int top, ConstBitmapView rows, int frame) {
  stream_->add(frame, top, rows);
}

void PngWriter::finish() {
  stream_->finish();
}

std::string encode_png(ConstBitmapView picture, Compression compression) {
  std::string png;
  PngWriter writer({.width = picture.width, .height = picture.height, .compression = compression},
                   [&png](std::string_view bytes) { png += bytes; });
  writer.add_band(0, picture);
  writer.finish();
  return png;
}

}  // namespace panto::codec
