#include "text/woff2.hpp"

#include <algorithm>
#include <vector>

#include <brotli/decode.h>

#include "base/byte_order.hpp"
#include "text/byte_stream.hpp"

namespace panto::text {
namespace {

/// Section 4.1. The index after the last says that the tag is spelt out.
constexpr std::string_view known_woff2_tags =
    "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMX"
    "vheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeat"
    "fmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill";
constexpr std::size_t spelt_out_tag = 63;
static_assert(known_woff2_tags.size() == spelt_out_tag * sizeof(FontTag));

struct PackedTable {
  FontTag tag = 0;
  bool is_transformed = false;
  /// In the decompressed stream.
  std::size_t length = 0;
};

std::uint32_t take_base128(ByteStream& in) {
  std::uint32_t value = 0;
  for (int i = 0; i < 5; ++i) {
    const std::uint32_t byte = in.number(1);
    value = value << 7 | (byte & 0x7f);
    if (byte < 0x80) {
      return value;
    }
  }
  fail_on_damaged_woff();
}

PackedTable take_packed_table(ByteStream& in) {
  const std::uint32_t flags = in.number(1);
  const std::size_t index = flags & spelt_out_tag;
  const FontTag tag = index == spelt_out_tag
                          ? in.number(4)
                          : make_tag(known_woff2_tags.substr(index * sizeof(FontTag)));
  const std::uint32_t null_transform = tag == make_tag("glyf") || tag == make_tag("loca") ? 3 : 0;
  const bool is_transformed = flags >> 6 != null_transform;
  const std::uint32_t plain_length = take_base128(in);
  return {tag, is_transformed, is_transformed ? take_base128(in) : plain_length};
}

std::string decompress_brotli(std::string_view packed, std::size_t size) {
  std::string plain(size, '\0');
  const BrotliDecoderResult result =
      BrotliDecoderDecompress(packed.size(), reinterpret_cast<const std::uint8_t*>(packed.data()),
                              &size, reinterpret_cast<std::uint8_t*>(plain.data()));
  if (result != BROTLI_DECODER_RESULT_SUCCESS || size != plain.size()) {
    fail_on_damaged_woff();
  }
  return plain;
}

/// Without the search hints and checksums, which HarfBuzz does not read.
std::string assemble_font(std::uint32_t flavor, const FontTables& tables) {
  const auto padded_size = [](const std::string& table) { return (table.size() + 3) / 4 * 4; };
  std::string font;
  append_big_endian(font, flavor, 4);
  append_big_endian(font, tables.size(), 2);
  append_big_endian(font, 0, 6);
  std::size_t offset = font.size() + 16 * tables.size();
  for (const auto& [tag, table] : tables) {
    append_big_endian(font, tag, 4);
    append_big_endian(font, 0, 4);
    append_big_endian(font, offset, 4);
    append_big_endian(font, table.size(), 4);
    offset += padded_size(table);
  }
  font.reserve(offset);
  for (const auto& [tag, table] : tables) {
    font += table;
    font.append(padded_size(table) - table.size(), '\0');
  }
  return font;
}

}  // namespace

std::string unpack_woff2(std::string_view bytes, Task& task, Position where) {
  ByteStream in(bytes);
  const auto header_field = [header = in.take(48)](std::size_t offset, std::size_t size) {
    return ByteStream(header.substr(offset)).number(size);
  };
  const std::uint32_t flavor = header_field(4, 4);
  if (flavor == make_tag("ttcf")) {
    throw Failure(Code::bad_font, {}, "it is a WOFF2 collection, which is not supported");
  }
  std::vector<PackedTable> directory(header_field(12, 2));
  std::uint64_t size = 0;
  for (PackedTable& table : directory) {
    table = take_packed_table(in);
    // A transformed table grows to at most this many times its length when it is restored.
    constexpr std::uint64_t most_growth = 3;
    task.spend(Limit::font_bytes, table.length * (table.is_transformed ? most_growth : 1), where);
    size += table.length;
  }

  FontTables tables;
  {
    const std::string plain = decompress_brotli(in.take(header_field(20, 4)), size);
    ByteStream data(plain);
    for (const PackedTable& table : directory) {
      tables[table.tag] = data.take(table.length);
    }
  }
  const auto is_transformed = [&](std::string_view name) {
    const auto table = std::ranges::find(directory, make_tag(name), &PackedTable::tag);
    return table != directory.end() && table->is_transformed;
  };
  if (is_transformed("glyf")) {
    restore_glyph_tables(tables);
  }
  if (is_transformed("hmtx")) {
    restore_metrics_table(tables);
  }
  return assemble_font(flavor, tables);
}

}  // namespace panto::text
