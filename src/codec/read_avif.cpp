#include <algorithm>
#include <array>
#include <memory>
#include <new>
#include <utility>

#include "base/byte_order.hpp"
#include "base/strings.hpp"
#include "codec/cicp.hpp"
#include "codec/decoding.hpp"
#include "codec/libavif.hpp"

namespace panto::codec {
namespace {

/// libavif bounds each coded frame, but a grid may have thousands and holds them all at once. So
/// they share the limit; each item's entry names its type, which gives their number away. Only the
/// image's pixels are charged, so no frame may be far larger than the image either.
std::uint32_t most_pixels_per_frame(std::string_view bytes, const Decoding& image) {
  // A frame's planes are smaller than pixels are, and tiles reach past the edge of their image.
  constexpr std::uint64_t allowance = 4;
  constexpr std::uint64_t usual_tile = std::uint64_t{256} * 256;
  std::uint64_t frames = 0;
  for (std::size_t at = 0; (at = bytes.find("av01", at)) != std::string_view::npos; ++at) {
    ++frames;
  }
  const std::uint64_t whole = std::uint64_t{1} * image.pixels.width() * image.pixels.height();
  const std::uint64_t share = std::min(image.most_pixels() / std::max<std::uint64_t>(frames, 1),
                                       std::max(whole, usual_tile));
  return std::clamp<std::uint64_t>(share, 1, AVIF_DEFAULT_IMAGE_SIZE_LIMIT / allowance) * allowance;
}

/// Removes the first box, and gives what follows its header.
std::string_view take_box_content(std::string_view& boxes) {
  const std::uint32_t short_size = big_endian_at(boxes, 0);
  const bool has_long_size = short_size == 1;
  const std::size_t header_size = has_long_size ? 16 : 8;
  const std::uint64_t size =
      has_long_size ? std::uint64_t{big_endian_at(boxes, 8)} << 32 | big_endian_at(boxes, 12)
                    : short_size;
  // A size of 0 means all the rest, and any other that is too small ends the parsing.
  const std::string_view box = size < header_size ? boxes : bytes_at(boxes, 0, size);
  boxes.remove_prefix(box.size());
  return bytes_at(box, header_size);
}

/// At most how many items these boxes name, going by the shortest entry that each kind can have
/// (ISO/IEC 14496-12, sections 4.2 and 8.11).
std::uint64_t most_items_in(std::string_view boxes, int depth = 0) {
  struct ItemList {
    std::string_view type;
    std::size_t entry_size;
  };
  constexpr auto lists =
      std::to_array<ItemList>({{"iinf", 20}, {"iloc", 6}, {"ipma", 3}, {"iref", 2}});
  // That of moov, trak, meta, iprp, ipma.
  constexpr int deepest = 4;
  constexpr std::size_t version_and_flags_size = 4;
  std::uint64_t items = 0;
  while (!boxes.empty() && depth <= deepest) {
    const std::string_view type = bytes_at(boxes, 4, 4);
    const std::string_view content = take_box_content(boxes);
    if (const auto* list = std::ranges::find(lists, type, &ItemList::type); list != lists.end()) {
      items += content.size() / list->entry_size;
    } else if (type == "moov" || type == "trak" || type == "meta" || type == "iprp") {
      items +=
          most_items_in(bytes_at(content, type == "meta" ? version_and_flags_size : 0), depth + 1);
    }
  }
  return items;
}

ColorProfile color_space_of(const avifImage& frame) {
  if (frame.icc.size > 0) {
    return IccProfile{{reinterpret_cast<const char*>(frame.icc.data), frame.icc.size}};
  }
  const auto or_else = [](int code, int srgb) { return code == cicp_unspecified ? srgb : code; };
  return profile_from_cicp(or_else(frame.colorPrimaries, cicp_srgb_primaries),
                           or_else(frame.transferCharacteristics, cicp_srgb_transfer))
      .value_or(Srgb{});
}

/// HEIF turns anticlockwise, and then mirrors. EXIF's own orientation does not count.
ExifOrientation orientation_of(const avifImage& frame) {
  using enum ExifOrientation;
  const std::size_t quarters =
      (frame.transformFlags & AVIF_TRANSFORM_IROT) != 0 ? frame.irot.angle % 4 : 0;
  if ((frame.transformFlags & AVIF_TRANSFORM_IMIR) == 0) {
    return std::array{upright, turn_left, turn_half, turn_right}[quarters];
  }
  // Its only member has been renamed since, but 1 always swaps left and right, which is to swap top
  // and bottom after half a turn.
  const auto [swaps_sides] = frame.imir;
  return std::array{flip, transpose, mirror,
                    transverse}[(quarters + (swaps_sides != 0 ? 2 : 0)) % 4];
}

}  // namespace

/// The file's first box lists its brands.
bool is_avif(std::string_view bytes) {
  if (bytes_at(bytes, 4, 4) != "ftyp") {
    return false;
  }
  const std::string_view brands = bytes.substr(0, big_endian_at(bytes, 0));
  return brands.find("avif") != std::string_view::npos ||
         brands.find("avis") != std::string_view::npos;
}

void read_avif(std::string_view bytes, Decoding& image) {
  // libavif searches its whole list for each, and cannot be stopped. A tile counts as about seven.
  constexpr std::uint64_t most_items = 16'384;
  if (most_items_in(bytes) > most_items) {
    image.fail("it has too many items");
  }
  const Libavif& avif = libavif();
  const std::unique_ptr<avifDecoder, void (*)(avifDecoder*)> decoder(avif.create_decoder(),
                                                                     avif.destroy_decoder);
  if (!decoder) {
    throw std::bad_alloc();
  }
  const auto require = [&](avifResult result) {
    if (result != AVIF_RESULT_OK) {
      image.fail(to_lower(avif.describe(result)));
    }
    image.checkpoint();
  };
  decoder->ignoreExif = AVIF_TRUE;
  decoder->ignoreXMP = AVIF_TRUE;
  decoder->strictFlags = AVIF_STRICT_DISABLED;
  require(avif.set_memory(decoder.get(), reinterpret_cast<const std::uint8_t*>(bytes.data()),
                          bytes.size()));
  require(avif.parse(decoder.get()));
  // First, so that an image whose decoding fails is charged as well.
  image.allocate(decoder->image->width, decoder->image->height);
  decoder->imageSizeLimit = most_pixels_per_frame(bytes, image);
  require(avif.next_image(decoder.get()));

  const avifImage& frame = *decoder->image;
  // A grid states its size a second time.
  if (std::cmp_not_equal(frame.width, image.pixels.width()) ||
      std::cmp_not_equal(frame.height, image.pixels.height())) {
    image.allocate(frame.width, frame.height);
  }
  image.color_space = color_space_of(frame);
  image.orientation = orientation_of(frame);
  avifRGBImage rgb{};
  avif.set_rgb_defaults(&rgb, &frame);
  rgb.depth = 8;
  rgb.format = AVIF_RGB_FORMAT_BGRA;
  rgb.pixels = reinterpret_cast<std::uint8_t*>(image.pixels.view().pixels);
  rgb.rowBytes = image.pixels.view().stride * sizeof(Pixel);
  require(avif.yuv_to_rgb(&frame, &rgb));
}

}  // namespace panto::codec
