#include <algorithm>
#include <array>
#include <cstdio>
#include <new>
#include <optional>
#include <utility>
#include <vector>

// These two need <cstdio> before them, and the second needs the first.
// clang-format off
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

#include "base/byte_order.hpp"
#include "codec/decoding.hpp"

namespace panto::codec {
namespace {

/// Adobe's files, which are all the CMYK ones in practice, store each ink inverted.
void convert_inks(std::span<Pixel> row) {
  for (Pixel& pixel : row) {
    const unsigned key = alpha_of(pixel);
    const auto light = [key](unsigned ink) { return (ink * key + 127) / 255; };
    // The bytes are C, M, Y and K, where a pixel has B, G, R and A.
    pixel = pack_pixel(light(blue_of(pixel)), light(green_of(pixel)), light(red_of(pixel)), 0xff);
  }
}

/// ICC.1:2022, annex B.4: each part starts with its number, from 1, and the count of them all.
std::optional<IccProfile> join_profile_parts(std::vector<std::string_view> parts) {
  constexpr std::size_t numbering_size = 2;
  std::ranges::sort(parts, {}, [](std::string_view part) { return big_endian_at(part, 0, 1); });
  IccProfile profile;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    if (big_endian_at(parts[index], 0, 1) != index + 1 ||
        big_endian_at(parts[index], 1, 1) != parts.size()) {
      return std::nullopt;
    }
    profile.bytes += bytes_at(parts[index], numbering_size);
  }
  return profile;
}

/// Errors are thrown through libjpeg, which holds nothing that its struct does not own.
class JpegReader {
 public:
  explicit JpegReader(Decoding& image) : image_(image) {
    jpeg_.err = jpeg_std_error(&errors_);
    errors_.error_exit = on_error;
    errors_.emit_message = on_message;
    progress_.progress_monitor = on_progress;
    jpeg_.client_data = this;
  }
  JpegReader(const JpegReader&) = delete;
  JpegReader& operator=(const JpegReader&) = delete;
  ~JpegReader() { jpeg_destroy_decompress(&jpeg_); }

  void read(std::string_view bytes) {
    jpeg_create_decompress(&jpeg_);
    jpeg_.progress = &progress_;
    jpeg_mem_src(&jpeg_, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    read_header();
    const bool has_inks = jpeg_.jpeg_color_space == JCS_CMYK || jpeg_.jpeg_color_space == JCS_YCCK;
    jpeg_.out_color_space = has_inks ? JCS_CMYK : JCS_EXT_BGRA;
    jpeg_start_decompress(&jpeg_);

    // A progressive image that breaks off is coarse but whole. Any other would go on in grey.
    const bool is_progressive = jpeg_has_multiple_scans(&jpeg_) != 0;
    for (int y = 0; y < image_.pixels.height() && (is_progressive || !is_truncated_); ++y) {
      auto* row = reinterpret_cast<JSAMPROW>(image_.pixels.row(y).data());
      jpeg_read_scanlines(&jpeg_, &row, 1);
      if (has_inks) {
        convert_inks(image_.pixels.row(y));
      }
      image_.has_rows = true;
    }
    if (is_truncated_) {
      image_.fail("it is truncated");
    }
    image_.is_gray = jpeg_.jpeg_color_space == JCS_GRAYSCALE;
    if ((image_.is_gray || jpeg_.jpeg_color_space == JCS_YCbCr) && jpeg_.arith_code == 0 &&
        !is_corrupt_) {
      image_.plain_format = ImageFile::Format::jpeg;
    }
  }

 private:
  static constexpr int exif_marker = JPEG_APP0 + 1;
  static constexpr int profile_marker = JPEG_APP0 + 2;

  static JpegReader& self(j_common_ptr jpeg) {
    return *static_cast<JpegReader*>(jpeg->client_data);
  }

  [[noreturn]] static void on_error(j_common_ptr jpeg) {
    if (jpeg->err->msg_code == JERR_OUT_OF_MEMORY) {
      throw std::bad_alloc();
    }
    std::array<char, JMSG_LENGTH_MAX> message{};
    jpeg->err->format_message(jpeg, message.data());
    self(jpeg).image_.fail(self(jpeg).is_truncated_ ? "it is truncated" : message.data());
  }

  static void on_message(j_common_ptr jpeg, int level) {
    self(jpeg).is_corrupt_ |= level < 0;
    self(jpeg).is_truncated_ |= jpeg->err->msg_code == JWRN_JPEG_EOF;
  }

  static void on_progress(j_common_ptr jpeg) {
    // A scan of a few bytes can cost a pass over the whole image. Chromium has the same cap.
    constexpr int most_scans = 100;
    const JpegReader& reader = self(jpeg);
    reader.image_.checkpoint();
    if (reader.jpeg_.input_scan_number > most_scans) {
      reader.image_.fail("it has too many scans");
    }
  }

  /// libjpeg could save the segments itself, but walks its whole list to add each one.
  static boolean on_marker(j_decompress_ptr jpeg) {
    constexpr std::size_t length_size = 2;
    const std::string_view rest(reinterpret_cast<const char*>(jpeg->src->next_input_byte),
                                jpeg->src->bytes_in_buffer);
    const std::size_t length =
        std::max<std::size_t>(big_endian_at(rest, 0, length_size), length_size);
    static_cast<JpegReader*>(jpeg->client_data)
        ->keep_segment(jpeg->unread_marker, bytes_at(rest, length_size, length - length_size));
    jpeg->src->skip_input_data(jpeg, static_cast<long>(length));
    return TRUE;
  }

  void keep_segment(int marker, std::string_view data) {
    constexpr std::string_view exif_signature("Exif\0\0", 6);
    constexpr std::string_view profile_signature("ICC_PROFILE\0", 12);
    constexpr std::size_t most_profile_parts = 255;
    if (marker == exif_marker && data.starts_with(exif_signature) && exif_.empty()) {
      exif_ = data.substr(exif_signature.size());
    } else if (marker == profile_marker && data.starts_with(profile_signature) &&
               profile_parts_.size() <= most_profile_parts) {
      profile_parts_.push_back(data.substr(profile_signature.size()));
    }
  }

  void read_header() {
    jpeg_set_marker_processor(&jpeg_, exif_marker, on_marker);
    jpeg_set_marker_processor(&jpeg_, profile_marker, on_marker);
    jpeg_read_header(&jpeg_, TRUE);
    if (jpeg_has_multiple_scans(&jpeg_) != 0) {
      image_.require_room(coefficient_bytes() / sizeof(Pixel) +
                          std::uint64_t{jpeg_.image_width} * jpeg_.image_height);
    }
    image_.allocate(jpeg_.image_width, jpeg_.image_height);
    image_.orientation = read_orientation(exif_);
    if (!profile_parts_.empty()) {
      std::optional<IccProfile> profile = join_profile_parts(profile_parts_);
      is_corrupt_ |= !profile;
      if (profile) {
        image_.color_space = std::move(*profile);
      }
    }
  }

  /// What libjpeg holds of a progressive image until its last scan.
  std::uint64_t coefficient_bytes() const {
    std::uint64_t blocks = 0;
    for (const jpeg_component_info& part : std::span(jpeg_.comp_info, jpeg_.num_components)) {
      blocks += std::uint64_t{part.width_in_blocks} * part.height_in_blocks;
    }
    return blocks * sizeof(JBLOCK);
  }

  Decoding& image_;
  jpeg_error_mgr errors_{};
  jpeg_progress_mgr progress_{};
  jpeg_decompress_struct jpeg_{};
  std::string_view exif_;
  std::vector<std::string_view> profile_parts_;
  bool is_truncated_ = false;
  bool is_corrupt_ = false;
};

}  // namespace

void read_jpeg(std::string_view bytes, Decoding& image) {
  JpegReader(image).read(bytes);
}

}  // namespace panto::codec
