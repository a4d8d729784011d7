// WOFF File Format 2.0, section 5: the transforms of TrueType's tables.
#include <algorithm>
#include <limits>
#include <utility>

#include "base/byte_order.hpp"
#include "text/byte_stream.hpp"
#include "text/composite_glyphs.hpp"
#include "text/table_reader.hpp"
#include "text/woff2.hpp"

namespace panto::text {
namespace {

/// The specification's 255UInt16.
std::uint32_t take_short_count(ByteStream& in) {
  constexpr std::uint32_t first_escape = 253;
  const std::uint32_t code = in.number(1);
  if (code <= first_escape) {
    return code < first_escape ? code : in.number(2);
  }
  return in.number(1) + (code == 255 ? first_escape : 2 * first_escape);
}

struct PointStep {
  std::int64_t x = 0;
  std::int64_t y = 0;
};

/// The table of section 5.2, in which the kind gives the sizes, the high bits and the signs.
PointStep take_point_step(std::uint32_t kind, ByteStream& in) {
  const auto with_sign = [&](int bit, std::int64_t size) {
    return (kind >> bit & 1) != 0 ? size : -size;
  };
  if (kind < 20) {
    const std::int64_t step = with_sign(0, (kind % 10 / 2 << 8) + in.number(1));
    return kind < 10 ? PointStep{0, step} : PointStep{step, 0};
  }
  const auto take_pair = [&](int bits, std::uint32_t x_base, std::uint32_t y_base) {
    const std::uint32_t both = in.number(bits / 4);
    return PointStep{with_sign(0, x_base + (both >> bits)),
                     with_sign(1, y_base + (both & ((1U << bits) - 1)))};
  };
  if (kind < 84) {
    return take_pair(4, 1 + (kind - 20) / 16 * 16, 1 + (kind - 20) % 16 / 4 * 16);
  }
  if (kind < 120) {
    return take_pair(8, 1 + (kind - 84) / 12 * 256, 1 + (kind - 84) % 12 / 4 * 256);
  }
  return take_pair(kind < 124 ? 12 : 16, 0, 0);
}

class GlyphUnpacker {
 public:
  explicit GlyphUnpacker(std::string_view table) {
    ByteStream header(table);
    header.take(4);
    glyph_count_ = header.number(2);
    header.take(2);
    ByteStream data(table);
    data.take(36);
    for (ByteStream* stream :
         {&contour_counts_, &point_counts_, &flags_, &steps_, &components_, &boxes_}) {
      *stream = ByteStream(data.take(header.number(4)));
    }
    has_box_ = TableReader(boxes_.take((glyph_count_ + 31) / 32 * 4));
  }

  std::size_t glyph_count() const { return glyph_count_; }

  /// Glyphs are taken in order.
  std::string take_glyph(std::size_t index) {
    const auto contours = static_cast<std::int16_t>(contour_counts_.number(2));
    if (contours == 0) {
      return {};
    }
    std::string box;
    const std::string body = contours < 0 ? take_components() : take_contours(contours, box);
    if ((has_box_.u8(index / 8) << index % 8 & 0x80) != 0) {
      box = boxes_.take(8);
    }
    if (box.empty()) {
      fail_on_damaged_woff();
    }
    std::string glyph;
    append_big_endian(glyph, contours, 2);
    return glyph + box + body;
  }

 private:
  /// Writes every step in full, and the box around the points.
  std::string take_contours(int contours, std::string& box) {
    std::string body;
    std::int64_t points = 0;
    for (int i = 0; i < contours; ++i) {
      points += take_short_count(point_counts_);
      append_big_endian(body, points - 1, 2);
    }
    append_big_endian(body, 0, 2);

    std::string x_steps;
    std::string y_steps;
    PointStep point;
    PointStep least{std::numeric_limits<std::int16_t>::max(),
                    std::numeric_limits<std::int16_t>::max()};
    PointStep most{-least.x, -least.y};
    for (std::int64_t i = 0; i < points; ++i) {
      const std::uint32_t flag = flags_.number(1);
      const PointStep step = take_point_step(flag & 0x7f, steps_);
      const bool is_on_curve = flag < 0x80;
      append_big_endian(body, is_on_curve ? 1 : 0, 1);
      append_big_endian(x_steps, step.x, 2);
      append_big_endian(y_steps, step.y, 2);
      point = {point.x + step.x, point.y + step.y};
      least = {std::min(least.x, point.x), std::min(least.y, point.y)};
      most = {std::max(most.x, point.x), std::max(most.y, point.y)};
    }
    skip_hints();
    for (const std::int64_t edge : {least.x, least.y, most.x, most.y}) {
      append_big_endian(box, edge, 2);
    }
    return body + x_steps + y_steps;
  }

  std::string take_components() {
    std::string body;
    bool is_hinted = false;
    ComponentFlags flags;
    do {
      flags = {components_.number(2)};
      is_hinted = is_hinted || flags.has(ComponentFlags::instructions);
      append_big_endian(body, flags.bits & ~ComponentFlags::instructions, 2);
      body += components_.take(flags.fields_size());
    } while (flags.has(ComponentFlags::more_components));
    if (is_hinted) {
      skip_hints();
    }
    return body;
  }

  /// Only their length lies among the steps.
  void skip_hints() { take_short_count(steps_); }

  std::size_t glyph_count_ = 0;
  ByteStream contour_counts_;
  ByteStream point_counts_;
  ByteStream flags_;
  ByteStream steps_;
  ByteStream components_;
  ByteStream boxes_;
  TableReader has_box_;
};

}  // namespace

void restore_glyph_tables(FontTables& tables) {
  GlyphUnpacker unpacker(tables[make_tag("glyf")]);
  std::string glyphs;
  std::string offsets;
  for (std::size_t i = 0; i < unpacker.glyph_count(); ++i) {
    append_big_endian(offsets, glyphs.size(), 4);
    glyphs += unpacker.take_glyph(i);
  }
  append_big_endian(offsets, glyphs.size(), 4);
  tables[make_tag("glyf")] = std::move(glyphs);
  tables[make_tag("loca")] = std::move(offsets);

  std::string& head = tables[make_tag("head")];
  if (head.size() < loca_format_field + 2) {
    fail_on_damaged_woff();
  }
  head[loca_format_field + 1] = 1;
}

void restore_metrics_table(FontTables& tables) {
  const std::size_t glyph_count = TableReader(tables[make_tag("maxp")]).u16(4);
  const std::size_t advance_count = TableReader(tables[make_tag("hhea")]).u16(34);
  const TableReader glyphs(tables[make_tag("glyf")]);
  const TableReader offsets(tables[make_tag("loca")]);
  const auto left_edge = [&](std::size_t glyph) {
    const std::uint32_t start = offsets.u32(4 * glyph);
    return start == offsets.u32(4 * glyph + 4) ? 0 : glyphs.u16(start + 2);
  };

  ByteStream bearings(tables[make_tag("hmtx")]);
  const std::uint32_t omitted = bearings.number(1);
  ByteStream advances(bearings.take(2 * advance_count));
  std::string metrics;
  for (std::size_t glyph = 0; glyph < glyph_count; ++glyph) {
    const bool has_advance = glyph < advance_count;
    if (has_advance) {
      metrics += advances.take(2);
    }
    append_big_endian(
        metrics, (omitted & (has_advance ? 1 : 2)) != 0 ? left_edge(glyph) : bearings.number(2), 2);
  }
  tables[make_tag("hmtx")] = std::move(metrics);
}

}  // namespace panto::text
