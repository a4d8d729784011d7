#include "layout/svg_text/baselines.hpp"

#include <cmath>
#include <cstdint>
#include <optional>

#include "layout/coordinates/coordinate_system.hpp"
#include "layout/coordinates/transforms.hpp"
#include "layout/core/attributes.hpp"

namespace panto::layout {
namespace {

/// An instance or a zoom moves text in ways that layout does not see, so a length is only rounded
/// where the wrong grid would hardly show. One that is not finite is never rounded.
double step_to_whole_pixel(double pixels, double pixels_per_em) {
  constexpr double most_change_in_ems = 0.01;
  const double step = std::floor(pixels + 0.5) - pixels;
  return std::abs(step) <= most_change_in_ems * pixels_per_em ? step : 0;
}

}  // namespace

PixelGrid::PixelGrid(const StyledElement& text) {
  constexpr std::uint64_t ancestors_per_glyph = 16;
  const dom::Element* parent = text.element.parent();
  text.task().spend(Limit::glyphs, depth_of(text.element) / ancestors_per_glyph, text.position());

  text.note_reads_ancestors();
  // Starting from the parent spares computing and keeping a second style for every text.
  const Matrix host_from_parent =
      parent != nullptr ? estimate_ctm({*parent, text.document}) : Matrix{};
  host_from_user_ = host_from_parent * transform_of(text, {}).product();
  pixels_per_unit_ = reference_length(axis_scales(host_from_user_), Axis::diagonal);
}

text::FontMetrics PixelGrid::rounded(text::FontMetrics metrics, double font_size) const {
  for (double* metric : {&metrics.ascent, &metrics.descent}) {
    const double step =
        step_to_whole_pixel(*metric * pixels_per_unit_, font_size * pixels_per_unit_);
    if (step != 0) {
      *metric += step / pixels_per_unit_;
    }
  }
  return metrics;
}

Matrix PixelGrid::snapped(const Matrix& user_from_glyph) const {
  const Matrix host_from_glyph = host_from_user_ * user_from_glyph;
  Point step;
  if (host_from_glyph.b == 0) {
    step.y = step_to_whole_pixel(host_from_glyph.f, std::abs(host_from_glyph.d));
  } else if (host_from_glyph.a == 0) {
    step.x = step_to_whole_pixel(host_from_glyph.e, std::abs(host_from_glyph.c));
  }
  const std::optional<Matrix> user_from_host = inverse(without_translation(host_from_user_));
  return user_from_host ? translation(*user_from_host * step) * user_from_glyph : user_from_glyph;
}

double baseline_height(style::Baseline baseline, const text::FontMetrics& metrics) {
  using style::Baseline;
  switch (baseline) {
    case Baseline::before_edge:
    case Baseline::text_before_edge:
      return metrics.ascent;
    case Baseline::hanging:
      return 0.8 * metrics.ascent;
    case Baseline::mathematical:
      return metrics.ascent / 2;
    case Baseline::central:
      return (metrics.ascent - metrics.descent) / 2;
    case Baseline::middle:
      return metrics.x_height / 2;
    case Baseline::ideographic:
    case Baseline::after_edge:
    case Baseline::text_after_edge:
      return -metrics.descent;
    default:
      return 0;
  }
}

}  // namespace panto::layout
