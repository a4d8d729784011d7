#include "codec/png_writer.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>

#include "base/byte_order.hpp"
#include "base/failure.hpp"
#include "codec/alpha.hpp"
#include "codec/band_compressor.hpp"
#include "codec/png_file.hpp"
#include "codec/pool.hpp"

namespace panto::codec {

class PngWriter::Stream {
 public:
  Stream(const ImageOptions& options, ByteSink sink) : options_(options), file_(std::move(sink)) {
    constexpr int widest = 1 << 28;  // A row must stay within the 32-bit sizes of the compressors.
    if (options.width < 1 || options.width > widest || options.height < 1) {
      throw Failure(Code::invalid_size, {}, "a PNG cannot have this size");
    }
  }

  void add(int top, ConstBitmapView rows) {
    if (rows.width != options_.width || top < 0 || rows.height > options_.height - top) {
      throw Failure(Code::internal, {}, "a band lies outside its picture");
    }
    const bool is_whole = rows.height == options_.height;
    const ColorType channels = options_.alpha == AlphaHint::opaque || (is_whole && is_opaque(rows))
                                   ? ColorType::rgb
                                   : ColorType::rgba;
    const int step = rows_at_once(rows.width, options_.compression);
    for (int y = 0; y < rows.height; y += step) {
      const int height = std::min(step, rows.height - y);
      const StreamEnd end =
          top + y + height == options_.height ? StreamEnd::closed : StreamEnd::open;
      CompressedBand band;
      compressors_.lend([&](BandCompressor& compressor) {
        band = compressor.compress(rows.part(0, y, rows.width, height), channels, end);
      });

      const std::lock_guard lock(mutex_);
      waiting_.emplace(top + y, std::move(band));
      write_what_is_due();
    }
  }

  void finish() {
    if (next_row_ != options_.height) {
      throw Failure(Code::internal, {}, "the PNG lacks some of its rows");
    }
    file_.end();
  }

 private:
  void write_what_is_due() {
    while (auto due = waiting_.extract(next_row_)) {
      write(due.mapped());
    }
  }

  void write(CompressedBand& band) {
    if (next_row_ == 0) {
      file_.begin(options_, band.channels);
      band.data.insert(0, zlib_header);
    }
    checksum_.append(band.checksum);
    if (next_row_ + band.height == options_.height) {
      append_big_endian(band.data, checksum_.value);
    }
    file_.write_chunk("IDAT", band.data);
    next_row_ += band.height;
  }

  ImageOptions options_;
  Pool<BandCompressor> compressors_{
      [this] { return std::make_unique<BandCompressor>(options_.compression); }};

  std::mutex mutex_;
  std::map<int, CompressedBand> waiting_;
  int next_row_ = 0;
  Adler32 checksum_;
  PngFile file_;
};

PngWriter::PngWriter(const ImageOptions& options, ByteSink sink)
    : stream_(std::make_unique<Stream>(options, std::move(sink))) {}

PngWriter::~PngWriter() = default;

void PngWriter::add_band(int top, ConstBitmapView rows) {
  stream_->add(top, rows);
}

void PngWriter::finish() {
  stream_->finish();
}

std::string encode_png(ConstBitmapView picture, Compression compression, const Task& task) {
  std::string png;
  PngWriter writer({.width = picture.width, .height = picture.height, .compression = compression},
                   [&](std::string_view bytes) {
                     task.checkpoint();
                     png += bytes;
                   });
  writer.add_band(0, picture);
  writer.finish();
  return png;
}

}  // namespace panto::codec
