#include "text/font.hpp"

#include <optional>
#include <utility>

#include "geometry/matrix.hpp"
#include "text/color_glyph.hpp"
#include "text/face.hpp"
#include "text/outline.hpp"

namespace panto::text {
namespace {

// As Chromium synthesises them.
constexpr double synthetic_bold_width = 1.0 / 32;
constexpr Matrix synthetic_slant{1, 0, -0.25, 1, 0, 0};

std::optional<GlyphId> nominal_glyph(hb_font_t* font, char32_t character) {
  hb_codepoint_t id = 0;
  const bool found = hb().font_get_nominal_glyph(font, character, &id) != 0;
  return found && id != 0 ? std::optional(id) : std::nullopt;
}

/// Where a font is silent, the values are those of `FontMetrics`.
FontMetrics read_metrics(hb_font_t* font, double units_per_em) {
  const auto stated = [&](hb_ot_metrics_tag_t tag) -> std::optional<double> {
    hb_position_t value = 0;
    hb().ot_metrics_get_position(font, tag, &value);
    return value != 0 ? std::optional(value / units_per_em) : std::nullopt;
  };
  const auto height = [&](hb_ot_metrics_tag_t tag, char32_t sample) -> std::optional<double> {
    if (const std::optional<double> value = stated(tag)) {
      return value;
    }
    const std::optional<GlyphId> id = nominal_glyph(font, sample);
    hb_glyph_extents_t extents{};
    const bool measured = id && hb().font_get_glyph_extents(font, *id, &extents) != 0;
    return measured ? std::optional(extents.y_bearing / units_per_em) : std::nullopt;
  };
  const auto width = [&](char32_t sample) -> std::optional<double> {
    const std::optional<GlyphId> id = nominal_glyph(font, sample);
    return id ? std::optional(hb().font_get_glyph_h_advance(font, *id) / units_per_em)
              : std::nullopt;
  };

  FontMetrics metrics;
  if (hb_font_extents_t extents{}; hb().font_get_h_extents(font, &extents) != 0) {
    metrics.ascent = extents.ascender / units_per_em;
    metrics.descent = -(extents.descender / units_per_em);
    metrics.line_gap = extents.line_gap / units_per_em;
  }
  metrics.x_height = height(HB_OT_METRICS_TAG_X_HEIGHT, U'x').value_or(metrics.x_height);
  metrics.cap_height = height(HB_OT_METRICS_TAG_CAP_HEIGHT, U'H').value_or(metrics.ascent);
  metrics.zero_width = width(U'0').value_or(metrics.zero_width);
  metrics.space_width = width(U' ').value_or(metrics.space_width);
  metrics.strikeout_height =
      stated(HB_OT_METRICS_TAG_STRIKEOUT_OFFSET).value_or(metrics.x_height / 2);
  metrics.underline_offset =
      -stated(HB_OT_METRICS_TAG_UNDERLINE_OFFSET).value_or(-metrics.underline_offset);
  metrics.underline_thickness =
      stated(HB_OT_METRICS_TAG_UNDERLINE_SIZE).value_or(metrics.underline_thickness);
  return metrics;
}

void read_stated_widths(const Face& face, FontMetrics& metrics) {
  constexpr std::size_t x_avg_char_width = 2;
  constexpr std::size_t x_min = 36;
  constexpr std::size_t x_max = 40;
  const double average = face.table(make_tag("OS/2")).i16(x_avg_char_width);
  const TableReader head = face.table(make_tag("head"));
  metrics.average_width = average > 0 ? average / face.units_per_em() : metrics.zero_width;
  metrics.greatest_width = (head.i16(x_max) - head.i16(x_min)) / face.units_per_em();
}

std::size_t memory_of(const Glyph& glyph) {
  std::size_t points = glyph.outline ? glyph.outline->points().size() : 0;
  std::size_t png_bytes = 0;
  if (glyph.color) {
    points += glyph.color->complexity;
    const auto* png = std::get_if<PngPaint>(&glyph.color->paint.content);
    png_bytes = png != nullptr ? png->bytes.size() : 0;
  }
  return points * sizeof(Point) + png_bytes;
}

}  // namespace

FontMetrics scaled(FontMetrics metrics, double factor) {
  for (double* length : {&metrics.ascent, &metrics.descent, &metrics.line_gap, &metrics.x_height,
                         &metrics.cap_height, &metrics.zero_width, &metrics.space_width,
                         &metrics.average_width, &metrics.greatest_width, &metrics.strikeout_height,
                         &metrics.underline_offset, &metrics.underline_thickness}) {
    *length *= factor;
  }
  return metrics;
}

void Font::Release::operator()(hb_font_t* handle) const {
  hb().font_destroy(handle);
}

Font::Font(std::shared_ptr<const Face> face, FontInstance instance)
    : face_(std::move(face)),
      instance_(std::move(instance)),
      handle_(hb().font_create(face_->handle())) {
  std::vector<hb_variation_t> variations;
  for (const Variation& variation : instance_.variations) {
    variations.push_back({variation.axis, variation.value});
  }
  if (!variations.empty()) {
    hb().font_set_variations(handle(), variations.data(), variations.size());
  }
  hb().font_make_immutable(handle());
  metrics_ = read_metrics(handle(), face_->units_per_em());
  read_stated_widths(*face_, metrics_);
}

bool Font::has_vertical_metrics() const {
  return !face_->table(make_tag("vmtx")).is_empty();
}

bool Font::has_character(char32_t character) const {
  return nominal_glyph(handle(), character).has_value();
}

double Font::advance(GlyphId id) const {
  return hb().font_get_glyph_h_advance(handle(), id) / face_->units_per_em();
}

const Glyph& Font::glyph(GlyphId id) const {
  const std::scoped_lock lock(mutex_);
  const auto found = glyphs_.find(id);
  return found != glyphs_.end() ? found->second : glyphs_.emplace(id, read_glyph(id)).first->second;
}

void Font::unpack_glyph(GlyphId id, Task& task, Position where) const {
  const std::scoped_lock lock(mutex_);
  if (!glyphs_.contains(id)) {
    task.checkpoint();
    Glyph glyph = read_glyph(id);
    task.spend(Limit::font_bytes, memory_of(glyph), where);
    glyphs_.emplace(id, std::move(glyph));
  }
}

Glyph Font::read_glyph(GlyphId id) const {
  const Matrix upright_from_font = scaling(1 / face_->units_per_em(), -1 / face_->units_per_em());
  const Matrix em_from_upright = instance_.synthetic_slant ? synthetic_slant : Matrix{};

  Glyph glyph;
  if (Path outline = upright_from_font * read_outline(handle(), id); !outline.is_empty()) {
    if (instance_.synthetic_bold) {
      outline = emboldened(outline, synthetic_bold_width);
    }
    glyph.outline = std::make_shared<const Path>(em_from_upright * outline);
    for (const Point point : glyph.outline->points()) {
      glyph.bounds.include(point);
    }
  }
  if (std::optional<ColorGlyph> color = read_color_glyph(*this, id)) {
    color->em_from_font = em_from_upright * upright_from_font;
    glyph.bounds = united(glyph.bounds, color->em_from_font * color->bounds);
    glyph.color = std::make_shared<const ColorGlyph>(std::move(*color));
  }
  return glyph;
}

}  // namespace panto::text
