#include "text/composite_glyphs.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "text/face.hpp"

namespace panto::text {
namespace {

class ComponentCounter {
 public:
  explicit ComponentCounter(const Face& face)
      : glyphs_(face.table(make_tag("glyf"))),
        offsets_(face.table(make_tag("loca"))),
        offset_size_(face.table(make_tag("head")).u16(loca_format_field) == 0 ? 2 : 4),
        counts_(hb().face_get_glyph_count(face.handle())) {}

  std::size_t glyph_count() const { return counts_.size(); }

  std::uint32_t count(GlyphId id, int depth = 0) {
    if (id >= counts_.size()) {
      return 0;
    }
    std::optional<std::uint32_t>& known = counts_[id];
    if (!known) {
      known = count_in(description_of(id), depth);
    }
    return *known;
  }

 private:
  // The bounds of later releases of HarfBuzz.
  static constexpr int deepest = 64;
  static constexpr std::uint32_t most_components = 2048;

  std::size_t offset_of(std::size_t id) const {
    return offset_size_ == 2 ? std::size_t{2} * offsets_.u16(2 * id) : offsets_.u32(4 * id);
  }

  TableReader description_of(GlyphId id) const {
    const std::size_t start = offset_of(id);
    return glyphs_.at(start, std::max(offset_of(id + 1), start) - start);
  }

  std::uint32_t count_in(TableReader glyph, int depth) {
    constexpr std::size_t header_size = 10;
    // Reserved, but some builds of HarfBuzz then read a longer id than we would.
    constexpr std::uint32_t long_id = 0x2000;
    std::uint32_t total = 0;
    TableReader rest = glyph.i16(0) < 0 ? glyph.at(header_size) : TableReader();
    while (!rest.is_empty()) {
      const ComponentFlags flags{rest.u16(0)};
      if (depth == deepest || flags.has(long_id)) {
        throw Failure(Code::bad_font, {}, "a composite glyph is damaged");
      }
      total += 1 + count(rest.u16(2), depth + 1);
      if (total > most_components) {
        throw Failure(Code::bad_font, {}, "a glyph has too many components");
      }
      rest = flags.has(ComponentFlags::more_components) ? rest.at(2 + flags.fields_size())
                                                        : TableReader();
    }
    return total;
  }

  TableReader glyphs_;
  TableReader offsets_;
  std::size_t offset_size_;
  std::vector<std::optional<std::uint32_t>> counts_;
};

}  // namespace

std::size_t ComponentFlags::fields_size() const {
  constexpr std::uint32_t wide_arguments = 0x1;
  constexpr std::uint32_t one_scale = 0x8;
  constexpr std::uint32_t two_scales = 0x40;
  constexpr std::uint32_t two_by_two = 0x80;
  const std::size_t id_and_arguments = has(wide_arguments) ? 6 : 4;
  if (has(one_scale)) {
    return id_and_arguments + 2;
  }
  if (has(two_scales)) {
    return id_and_arguments + 4;
  }
  return id_and_arguments + (has(two_by_two) ? 8 : 0);
}

void check_composite_glyphs(const Face& face, const Task& task) {
  ComponentCounter counter(face);
  for (GlyphId id = 0; id < counter.glyph_count(); ++id) {
    task.checkpoint();
    counter.count(id);
  }
}

}  // namespace panto::text
