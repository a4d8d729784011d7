// Windows bitmaps, with every header from OS/2's to version 5.
#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>

#include "base/byte_order.hpp"
#include "codec/decoding.hpp"

namespace panto::codec {
namespace {

constexpr std::size_t bmp_file_header_size = 14;
// A header's size tells its version.
constexpr std::size_t core_header_size = 12;
constexpr std::size_t info_header_size = 40;
constexpr std::size_t v3_header_size = 56;
constexpr std::size_t os2_header_size = 64;
constexpr std::size_t v5_header_size = 124;

enum class BmpCompression : std::uint32_t {
  none,
  rle8,
  rle4,
  bit_fields,
  jpeg,
  png,
  alpha_bit_fields
};

struct BmpHeader {
  std::string_view bytes;
  std::int64_t width = 0;
  /// Negative where the top row comes first.
  std::int64_t height = 0;
  std::uint32_t depth = 0;
  BmpCompression compression = BmpCompression::none;
  std::uint32_t color_count = 0;

  /// Whether the pixels are a file of another format. The depth then means nothing.
  bool embeds_file() const {
    return compression == BmpCompression::jpeg || compression == BmpCompression::png;
  }

  bool is_valid() const {
    using enum BmpCompression;
    switch (compression) {
      case none:
        return depth == 24 || (std::has_single_bit(depth) && depth <= 32);
      case rle8:
        return depth == 8;
      case rle4:
        return depth == 4;
      case bit_fields:
      case alpha_bit_fields:
        return depth == 16 || depth == 32;
      case jpeg:
      case png:
        return bytes.size() != os2_header_size;
    }
    return false;
  }
};

BmpHeader read_bmp_header(std::string_view dib, const Decoding& image) {
  const std::size_t size = little_endian_at(dib, 0);
  if (size < core_header_size || size > v5_header_size || size > dib.size()) {
    image.fail("its header is invalid");
  }
  const std::string_view bytes = dib.substr(0, size);
  const BmpHeader header =
      size == core_header_size
          ? BmpHeader{bytes, little_endian_at(bytes, 4, 2), little_endian_at(bytes, 6, 2),
                      little_endian_at(bytes, 10, 2)}
          : BmpHeader{bytes,
                      static_cast<std::int32_t>(little_endian_at(bytes, 4)),
                      static_cast<std::int32_t>(little_endian_at(bytes, 8)),
                      little_endian_at(bytes, 14, 2),
                      BmpCompression{little_endian_at(bytes, 16)},
                      little_endian_at(bytes, 32)};
  if (!header.is_valid()) {
    image.fail("its depth or compression is unknown");
  }
  return header;
}

/// The level, from 0 to 255, of the channel that `mask` selects.
std::uint32_t masked_level(std::uint32_t value, std::uint32_t mask) {
  return mask == 0 ? 0 : (std::uint64_t{value & mask} * 0xff + mask / 2) / mask;
}

/// Rows are padded to four bytes.
std::uint64_t bmp_row_size(std::uint64_t width, std::uint32_t depth) {
  return (width * depth + 31) / 32 * 4;
}

/// Where several samples share a byte, the first has its high bits.
std::uint32_t bmp_sample(std::string_view row, std::uint64_t x, std::uint32_t depth) {
  if (depth >= 8) {
    return little_endian_at(row, x * depth / 8, depth / 8);
  }
  return little_endian_at(row, x * depth / 8, 1) >> (8 - depth - x * depth % 8) &
         ((1U << depth) - 1);
}

class BmpReader {
 public:
  /// `dib` starts with the header that follows a file's own.
  BmpReader(std::string_view dib, Decoding& image)
      : dib_(dib), header_(read_bmp_header(dib, image)), image_(image) {}

  /// `pixel_offset` counts from the start of `dib`. Some files leave it 0.
  void read_file(std::uint64_t pixel_offset) {
    const std::uint64_t tables_end = read_tables();
    const std::string_view data = bytes_at(dib_, pixel_offset != 0 ? pixel_offset : tables_end);
    if (header_.embeds_file()) {
      (header_.compression == BmpCompression::png ? read_png : read_jpeg)(data, image_);
      image_.plain_format.reset();
      return;
    }
    read_profile();
    read_pixels(data);
  }

  void read_icon() {
    if (header_.embeds_file()) {
      image_.fail("its bitmap has a compression that no icon can have");
    }
    // The height counts the rows of the mask too.
    header_.height /= 2;
    const std::string_view data = bytes_at(dib_, read_tables());
    if (header_.depth == 32 && header_.compression == BmpCompression::none) {
      masks_[alpha] = 0xff000000;
    }
    read_pixels(data);
    if (!has_alpha_ && !is_run_length_coded()) {
      apply_mask(bytes_at(data, bmp_row_size(header_.width, header_.depth) * height()));
    }
  }

 private:
  enum MaskIndex : std::uint8_t { red, green, blue, alpha };

  int height() const { return image_.pixels.height(); }
  bool is_run_length_coded() const {
    return header_.compression == BmpCompression::rle8 ||
           header_.compression == BmpCompression::rle4;
  }
  /// By its place in the file.
  std::span<Pixel> stored_row(int index) {
    return image_.pixels.row(header_.height < 0 ? index : height() - 1 - index);
  }

  /// Reads the masks and the palette, and returns where they end.
  std::uint64_t read_tables() {
    const std::uint64_t start = std::max(header_.bytes.size(), read_masks());
    const std::uint64_t entry_size = header_.bytes.size() == core_header_size ? 3 : 4;
    const bool is_indexed = header_.depth <= 8;
    const std::uint32_t most = is_indexed ? 1U << header_.depth : 0;
    const std::uint32_t count =
        header_.color_count == 0 || (is_indexed && header_.color_count > most)
            ? most
            : header_.color_count;
    for (std::size_t index = 0; index < palette_.size(); ++index) {
      palette_[index] =
          0xff000000 | (index < count ? little_endian_at(dib_, start + index * entry_size, 3) : 0);
    }
    return start + count * entry_size;
  }

  /// They follow the info header, whether or not a later version has room for them. Returns their
  /// end.
  std::size_t read_masks() {
    const bool has_stored_alpha =
        header_.compression == BmpCompression::alpha_bit_fields ||
        (header_.bytes.size() >= v3_header_size && header_.bytes.size() != os2_header_size);
    const auto stored = [this](MaskIndex index) {
      return little_endian_at(dib_, info_header_size + std::size_t{4} * index);
    };
    masks_[alpha] = has_stored_alpha && header_.depth != 24 ? stored(alpha) : 0;
    if (header_.compression == BmpCompression::bit_fields ||
        header_.compression == BmpCompression::alpha_bit_fields) {
      masks_ = {stored(red), stored(green), stored(blue), masks_[alpha]};
      return info_header_size + (has_stored_alpha ? 16 : 12);
    }
    if (header_.depth == 16) {
      masks_ = {0x7c00, 0x03e0, 0x001f, masks_[alpha]};
    }
    return 0;
  }

  void read_profile() {
    if (header_.bytes.size() == v5_header_size && header_.bytes.substr(56, 4) == "DEBM") {
      image_.color_space = IccProfile{
          std::string(bytes_at(dib_, little_endian_at(dib_, 112), little_endian_at(dib_, 116)))};
    }
  }

  void read_pixels(std::string_view data) {
    image_.allocate(std::max<std::int64_t>(header_.width, 0), std::abs(header_.height));
    if (!(is_run_length_coded() ? read_runs(data) : read_rows(data))) {
      image_.fail("it is truncated");
    }
  }

  /// Returns whether they are all there.
  bool read_rows(std::string_view data) {
    const std::uint64_t stride = bmp_row_size(header_.width, header_.depth);
    const std::uint64_t unpadded = (header_.width * header_.depth + 7) / 8;
    int count = 0;
    for (; count < height() && count * stride + unpadded <= data.size(); ++count) {
      image_.checkpoint();
      const std::string_view samples = data.substr(count * stride);
      const std::span<Pixel> row = stored_row(count);
      for (std::size_t x = 0; x < row.size(); ++x) {
        row[x] = pixel_of(bmp_sample(samples, x, header_.depth));
        has_alpha_ = has_alpha_ || (header_.depth > 8 && alpha_of(row[x]) != 0);
      }
      image_.has_rows = true;
    }
    // As in browsers, an alpha channel that is zero throughout was not meant as one.
    for (int index = 0; index < count && !has_alpha_; ++index) {
      for (Pixel& pixel : stored_row(index)) {
        pixel |= 0xff000000;
      }
    }
    return count == height();
  }

  Pixel pixel_of(std::uint32_t sample) const {
    if (header_.depth <= 8) {
      return palette_[sample];
    }
    return header_.depth == 24
               ? sample
               : pack_pixel(masked_level(sample, masks_[red]), masked_level(sample, masks_[green]),
                            masked_level(sample, masks_[blue]),
                            masked_level(sample, masks_[alpha]));
  }

  /// Pixels that the runs pass over stay transparent. Returns whether the runs come to their end.
  bool read_runs(std::string_view data) {
    enum Escape : std::uint8_t { end_of_row, end_of_bitmap, jump };
    std::uint64_t x = 0;
    std::int64_t y = 0;
    const auto put = [&](std::uint32_t count, std::string_view samples, std::uint32_t period) {
      const std::span<Pixel> row = stored_row(y);
      for (std::uint32_t index = 0; index < count && x < row.size(); ++index) {
        row[x++] = palette_[bmp_sample(samples, index % period, header_.depth)];
      }
      image_.has_rows = true;
    };
    while (y < height() && data.size() >= 2) {
      const std::uint32_t count = little_endian_at(data, 0, 1);
      const std::uint32_t code = little_endian_at(data, 1, 1);
      std::size_t size = 2;
      if (count > 0) {
        put(count, data.substr(1), 8 / header_.depth);
      } else if (code == end_of_row) {
        image_.checkpoint();
        x = 0;
        ++y;
      } else if (code == end_of_bitmap) {
        return true;
      } else if (code == jump) {
        x += little_endian_at(data, 2, 1);
        y += little_endian_at(data, 3, 1);
        size = 4;
      } else {
        put(code, data.substr(2), code);
        size += (code * header_.depth + 15) / 16 * 2;
      }
      data = bytes_at(data, size);
    }
    return y >= height();
  }

  void apply_mask(std::string_view mask) {
    for (int index = 0; index < height(); ++index) {
      image_.checkpoint();
      const std::string_view bits = bytes_at(mask, index * bmp_row_size(header_.width, 1));
      const std::span<Pixel> row = stored_row(index);
      for (std::size_t x = 0; x < row.size(); ++x) {
        row[x] = bmp_sample(bits, x, 1) != 0 ? 0 : row[x];
      }
    }
  }

  std::string_view dib_;
  BmpHeader header_;
  Decoding& image_;
  std::array<std::uint32_t, 4> masks_{0xff0000, 0x00ff00, 0x0000ff, 0};
  std::array<Pixel, 256> palette_{};
  bool has_alpha_ = false;
};

}  // namespace

void read_bmp(std::string_view bytes, Decoding& image) {
  const std::size_t pixel_offset =
      std::max<std::size_t>(little_endian_at(bytes, 10), bmp_file_header_size);
  BmpReader(bytes_at(bytes, bmp_file_header_size), image)
      .read_file(pixel_offset - bmp_file_header_size);
}

void read_icon_bitmap(std::string_view bytes, Decoding& image) {
  BmpReader(bytes, image).read_icon();
}

}  // namespace panto::codec
