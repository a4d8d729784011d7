#include "codec/png_first_frame.hpp"

#include <algorithm>

#include <zlib.h>

#include "base/byte_order.hpp"
#include "base/strings.hpp"
#include "codec/decoding.hpp"

namespace panto::codec {
namespace {

void append_png_chunk(std::string& file, std::string_view type, std::string_view data) {
  append_big_endian(file, data.size());
  const std::size_t start = file.size();
  file.append(type).append(data);
  append_big_endian(file,
                    crc32_z(0, reinterpret_cast<const Bytef*>(&file[start]), file.size() - start));
}

}  // namespace

std::optional<PngFrame> frame_behind_default_image(std::span<const PngChunk> chunks) {
  constexpr std::size_t sequence_number_size = 4;
  constexpr std::size_t dimensions_size = 8;
  const auto first = [chunks](std::string_view type) {
    return std::ranges::find(chunks, type, &PngChunk::type);
  };
  const auto default_image = first("IDAT");
  const auto control = first("fcTL");
  if (first("acTL") >= default_image || control < default_image || control == chunks.end() ||
      first("fdAT") == chunks.end() || chunks.front().type != "IHDR") {
    return std::nullopt;
  }
  const std::string_view header = chunks.front().data;
  PngFrame frame{.file = std::string(png_signature),
                 .left = big_endian_at(control->data, 12),
                 .top = big_endian_at(control->data, 16),
                 .canvas_width = big_endian_at(header, 0),
                 .canvas_height = big_endian_at(header, 4)};
  append_png_chunk(frame.file, "IHDR",
                   concat(bytes_at(control->data, sequence_number_size, dimensions_size),
                          bytes_at(header, dimensions_size)));
  for (auto chunk = chunks.begin() + 1; chunk != default_image; ++chunk) {
    frame.file += chunk->whole;
  }
  for (auto chunk = control + 1; chunk != chunks.end() && chunk->type != "fcTL"; ++chunk) {
    if (chunk->type == "fdAT") {
      append_png_chunk(frame.file, "IDAT", bytes_at(chunk->data, sequence_number_size));
    }
  }
  append_png_chunk(frame.file, "IEND", {});
  return frame;
}

}  // namespace panto::codec
