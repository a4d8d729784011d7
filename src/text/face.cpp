#include "text/face.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "base/strings.hpp"
#include "text/woff.hpp"

namespace panto::text {
namespace {

using SharedBytes = std::shared_ptr<const std::string>;

Owned<hb_blob_t> blob_sharing(SharedBytes bytes) {
  const HarfBuzz& harfbuzz = hb();
  const std::string_view view = *bytes;
  return Owned<hb_blob_t>(harfbuzz.blob_create(
      view.data(), view.size(), HB_MEMORY_MODE_READONLY, new SharedBytes(std::move(bytes)),
      [](void* owner) { delete static_cast<SharedBytes*>(owner); }));
}

Owned<hb_blob_t> unpacked(Owned<hb_blob_t> blob, Task& task, Position where) {
  if (!blob) {
    throw Failure(Code::bad_font, {}, "it cannot be read");
  }
  const std::string_view bytes = bytes_of(blob.get());
  if (is_woff(bytes)) {
    blob = blob_sharing(std::make_shared<const std::string>(unpack_woff(bytes, task, where)));
  }
  if (hb().face_count(blob.get()) == 0) {
    throw Failure(Code::bad_font, {}, "it is not a TrueType, OpenType, WOFF or WOFF2 font");
  }
  return blob;
}

/// Whether the table directory names bytes that the file lacks.
bool is_cut_short(TableReader file, unsigned index) {
  const TableReader directory =
      file.u32(0) == make_tag("ttcf") ? file.at(file.u32(12 + 4 * index)) : file;
  for (std::size_t table = 0; table < directory.u16(4); ++table) {
    const TableReader record = directory.at(12 + 16 * table);
    if (std::uint64_t{record.u32(8)} + record.u32(12) > file.size()) {
      return true;
    }
  }
  return false;
}

float stretch_of_width_class(std::uint32_t width_class) {
  constexpr std::array<float, 9> percentages{50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200};
  return width_class - 1 < percentages.size() ? percentages.at(width_class - 1) : normal_stretch;
}

std::string read_name(hb_face_t* face, hb_ot_name_id_t id, hb_language_t language) {
  std::array<char, 256> name{};
  unsigned length = name.size();
  hb().ot_name_get_utf8(face, id, language, &length, name.data());
  return {name.data(), length};
}

}  // namespace

FontFile::FontFile(std::shared_ptr<const std::string> bytes, Task& task, Position where)
    : blob_(unpacked(blob_sharing(std::move(bytes)), task, where)) {}

FontFile::FontFile(const std::filesystem::path& path, Task& task)
    : blob_(
          unpacked(Owned<hb_blob_t>(hb().blob_create_from_file_or_fail(path.c_str())), task, {})) {}

unsigned FontFile::face_count() const {
  return hb().face_count(blob_.get());
}

Face::Face(const FontFile& file, unsigned index) : handle_(hb().face_create(file.blob(), index)) {
  if (is_cut_short(TableReader(bytes_of(file.blob())), index)) {
    throw Failure(Code::bad_font, {}, "it is cut short");
  }
  check_tables();
  units_per_em_ = hb().face_get_upem(handle());
  has_color_ = std::ranges::any_of(std::array{"COLR", "CBDT", "sbix"}, [this](const char* name) {
    return !table(make_tag(name)).is_empty();
  });
}

// HarfBuzz is safe on any bytes, but would draw blanks where the next font should take over.
void Face::check_tables() const {
  for (const char* name : {"cmap", "head", "hhea", "hmtx", "maxp"}) {
    if (table(make_tag(name)).is_empty()) {
      throw Failure(Code::bad_font, {}, concat("it has no ", name, " table"));
    }
  }
  if (hb().face_get_glyph_count(handle()) == 0) {
    throw Failure(Code::bad_font, {}, "it has no glyphs");
  }
}

// Of tables with one tag, this is the one that HarfBuzz uses. Its bytes are the file's.
TableReader Face::table(FontTag tag) const {
  const Owned<hb_blob_t> blob(hb().face_reference_table(handle(), tag));
  return TableReader(bytes_of(blob.get()));
}

bool Face::has_feature(FontTag table, FontTag feature) const {
  unsigned count = hb().ot_layout_table_get_feature_tags(handle(), table, 0, nullptr, {});
  std::vector<hb_tag_t> tags(count);
  hb().ot_layout_table_get_feature_tags(handle(), table, 0, &count, tags.data());
  return std::ranges::find(tags, feature) != tags.end();
}

bool Face::has_substitution(FontTag feature) const {
  return has_feature(HB_OT_TAG_GSUB, feature);
}

bool Face::has_positioning(FontTag feature) const {
  return has_feature(HB_OT_TAG_GPOS, feature);
}

unsigned Face::palette_for(Palette wanted, unsigned index_for_any) const {
  if (wanted == Palette::any && index_for_any != 0) {
    return index_for_any < hb().ot_color_palette_get_count(handle()) ? index_for_any : 0;
  }
  const unsigned count = wanted == Palette::any ? 0 : hb().ot_color_palette_get_count(handle());
  const unsigned flag = wanted == Palette::light
                            ? HB_OT_COLOR_PALETTE_FLAG_USABLE_WITH_LIGHT_BACKGROUND
                            : HB_OT_COLOR_PALETTE_FLAG_USABLE_WITH_DARK_BACKGROUND;
  for (unsigned index = 0; index < count; ++index) {
    if ((hb().ot_color_palette_get_flags(handle(), index) & flag) != 0) {
      return index;
    }
  }
  return 0;
}

std::optional<Range<float>> Face::axis(FontTag tag) const {
  hb_ot_var_axis_info_t info{};
  if (hb().ot_var_find_axis_info(handle(), tag, &info) == 0) {
    return std::nullopt;
  }
  return Range<float>{info.min_value, info.max_value};
}

FaceNames Face::names() const {
  unsigned count = 0;
  const hb_ot_name_entry_t* entries = hb().ot_name_list_names(handle(), &count);
  FaceNames names;
  for (const hb_ot_name_entry_t& entry : std::span(entries, count)) {
    const hb_ot_name_id_t id = entry.name_id;
    const bool is_family =
        id == HB_OT_NAME_ID_FONT_FAMILY || id == HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY;
    if (is_family || id == HB_OT_NAME_ID_FULL_NAME || id == HB_OT_NAME_ID_POSTSCRIPT_NAME) {
      (is_family ? names.families : names.unique)
          .push_back(read_name(handle(), id, entry.language));
    }
  }
  return names;
}

std::string Face::postscript_name() const {
  return read_name(handle(), HB_OT_NAME_ID_POSTSCRIPT_NAME, HB_LANGUAGE_INVALID);
}

// OpenType's OS/2 table, fsType. Of several usage permissions, the least restrictive holds.
bool Face::allows_embedding() const {
  constexpr std::uint32_t usage_permissions = 0xe;
  constexpr std::uint32_t restricted = 0x2;
  constexpr std::uint32_t no_subsetting = 0x100;
  constexpr std::uint32_t bitmaps_only = 0x200;
  const std::uint32_t type = table(make_tag("OS/2")).u16(8);
  return (type & usage_permissions) != restricted && (type & (no_subsetting | bitmaps_only)) == 0;
}

FaceStyle Face::style() const {
  const TableReader os2 = table(make_tag("OS/2"));
  const std::uint32_t weight_class = os2.u16(4);
  const std::uint32_t selection = os2.u16(62);
  const std::uint32_t mac_style = table(make_tag("head")).u16(44);
  constexpr std::uint32_t selection_italic = 1 << 0;
  constexpr std::uint32_t selection_oblique = 1 << 9;
  constexpr std::uint32_t mac_bold = 1 << 0;
  constexpr std::uint32_t mac_italic = 1 << 1;

  const float implied_weight = (mac_style & mac_bold) != 0 ? bold_weight : normal_weight;
  const float weight = weight_class == 0 ? implied_weight : static_cast<float>(weight_class);
  const float stretch = stretch_of_width_class(os2.u16(6));
  FaceStyle style{.weight = axis(weight_axis).value_or(Range<float>{weight, weight}),
                  .stretch = axis(width_axis).value_or(Range<float>{stretch, stretch})};
  if ((selection & selection_oblique) != 0) {
    style.slant = Slant::oblique;
  } else if ((selection & selection_italic) != 0 || (mac_style & mac_italic) != 0) {
    style.slant = Slant::italic;
  }
  return style;
}

}  // namespace panto::text
