#include "codec/jpeg_writer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <map>
#include <mutex>
#include <new>
#include <string>
#include <utility>
#include <vector>

// These two need <cstdio> before them, and the second needs the first.
// clang-format off
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

#include "base/failure.hpp"
#include "base/strings.hpp"

namespace panto::codec {
namespace {

Pixel over_white(Pixel pixel) {
  return pixel + (0xff - alpha_of(pixel)) * 0x01010101;
}

/// Errors are thrown through libjpeg, which holds nothing that its struct does not own.
class JpegWriter final : public ImageWriter {
 public:
  JpegWriter(const ImageOptions& options, ByteSink sink, const Task& task)
      : sink_(std::move(sink)), task_(task), row_(options.width) {
    jpeg_.err = jpeg_std_error(&errors_);
    errors_.error_exit = on_error;
    errors_.emit_message = [](j_common_ptr, int) {};
    jpeg_.client_data = this;
    progress_.progress_monitor = [](j_common_ptr jpeg) {
      static_cast<const JpegWriter*>(jpeg->client_data)->task_.checkpoint();
    };
    destination_.init_destination = [](j_compress_ptr jpeg) { self(jpeg).hand_over(0); };
    destination_.empty_output_buffer = [](j_compress_ptr jpeg) -> boolean {
      self(jpeg).hand_over(buffer_size);
      return TRUE;
    };
    destination_.term_destination = [](j_compress_ptr jpeg) {
      self(jpeg).hand_over(buffer_size - jpeg->dest->free_in_buffer);
    };
  }
  ~JpegWriter() override { jpeg_destroy_compress(&jpeg_); }

  /// Apart from the constructor, so that the destructor runs if it throws.
  void start(const ImageOptions& options) {
    constexpr int default_quality = 90;
    // Below this, coarse quantisation blurs coloured text as much as halved chroma does.
    constexpr int least_quality_for_full_chroma = 80;
    constexpr int unit_is_inch = 1;

    jpeg_create_compress(&jpeg_);
    jpeg_.dest = &destination_;
    jpeg_.progress = &progress_;
    jpeg_.image_width = options.width;
    jpeg_.image_height = options.height;
    jpeg_.input_components = sizeof(Pixel);
    jpeg_.in_color_space = JCS_EXT_BGRX;
    jpeg_set_defaults(&jpeg_);
    const int quality = options.encoding.quality.value_or(default_quality);
    jpeg_set_quality(&jpeg_, quality, TRUE);
    if (quality >= least_quality_for_full_chroma) {
      jpeg_.comp_info[0].h_samp_factor = 1;
      jpeg_.comp_info[0].v_samp_factor = 1;
    }
    jpeg_.optimize_coding = options.compression == Compression::best ? TRUE : FALSE;
    if (const std::optional<Size>& dpi = options.encoding.dpi) {
      jpeg_.density_unit = unit_is_inch;
      jpeg_.X_density = std::lround(dpi->width);
      jpeg_.Y_density = std::lround(dpi->height);
    }
    jpeg_start_compress(&jpeg_, TRUE);
  }

  void add_band(int top, ConstBitmapView rows) override {
    const std::lock_guard lock(mutex_);
    if (top != next_row()) {
      early_bands_.emplace(top, Bitmap::copy_of(rows));
      return;
    }
    compress(rows);
    while (const auto due = early_bands_.extract(next_row())) {
      compress(due.mapped().view());
    }
  }

  void finish() override { jpeg_finish_compress(&jpeg_); }

 private:
  static constexpr std::size_t buffer_size = 65'536;

  static JpegWriter& self(j_compress_ptr jpeg) {
    return *static_cast<JpegWriter*>(jpeg->client_data);
  }

  [[noreturn]] static void on_error(j_common_ptr jpeg) {
    if (jpeg->err->msg_code == JERR_OUT_OF_MEMORY) {
      throw std::bad_alloc();
    }
    std::array<char, JMSG_LENGTH_MAX> message{};
    jpeg->err->format_message(jpeg, message.data());
    throw Failure(Code::cannot_write, {}, concat("cannot write the JPEG: ", message.data()));
  }

  int next_row() const { return static_cast<int>(jpeg_.next_scanline); }

  void compress(ConstBitmapView rows) {
    for (int y = 0; y < rows.height; ++y) {
      std::ranges::transform(rows.row(y), row_.begin(), over_white);
      auto* row = reinterpret_cast<JSAMPROW>(row_.data());
      jpeg_write_scanlines(&jpeg_, &row, 1);
    }
  }

  /// Gives the sink the start of the buffer, and libjpeg all of it again.
  void hand_over(std::size_t size) {
    sink_({buffer_.data(), size});
    destination_.next_output_byte = reinterpret_cast<JOCTET*>(buffer_.data());
    destination_.free_in_buffer = buffer_size;
  }

  ByteSink sink_;
  const Task& task_;
  std::mutex mutex_;
  std::map<int, Bitmap> early_bands_;
  std::vector<Pixel> row_;
  std::string buffer_ = std::string(buffer_size, 0);
  jpeg_error_mgr errors_{};
  jpeg_progress_mgr progress_{};
  jpeg_destination_mgr destination_{};
  jpeg_compress_struct jpeg_{};
};

}  // namespace

std::unique_ptr<ImageWriter> make_jpeg_writer(const ImageOptions& options, ByteSink sink,
                                              const Task& task) {
  auto writer = std::make_unique<JpegWriter>(options, std::move(sink), task);
  writer->start(options);
  return writer;
}

}  // namespace panto::codec
