#include "layout/svg_text/text_run.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace panto::layout {
namespace {

/// As in Chromium, an upright glyph is centred by its own font, which may not be the first.
double central_height_of(const text::ShapedGlyph& glyph, const PixelGrid& grid) {
  return baseline_height(style::Baseline::central,
                         grid.rounded(text::scaled(glyph.font->metrics(), glyph.size), glyph.size));
}

void append_placed_glyphs(const TextContent& content, const TextLine& line,
                          const TextCluster& cluster, std::vector<PlacedGlyph>& glyphs) {
  Matrix user_from_run = cluster.user_from_cluster * scaling(cluster.stretch, 1);
  if (const TextContentElement& part = *content.part_at[cluster.first_character];
      part.is_inverted) {
    const double central = baseline_height(style::Baseline::central, part.font->metrics);
    user_from_run = user_from_run * translation(cluster.advance, -2 * central) * scaling(-1, -1);
  }

  const std::optional<PixelGrid>& grid = content.grid;
  double pen = 0;
  for (const text::ShapedGlyph& glyph : line.glyphs_of(cluster)) {
    const double baseline = glyph.upright && grid ? -central_height_of(glyph, *grid) : 0;
    PlacedGlyph placed = place_glyph(glyph, user_from_run * translation(pen, baseline));
    if (grid) {
      placed.user_from_glyph = grid->snapped(placed.user_from_glyph);
    }
    glyphs.push_back(placed);
    pen += glyph.advance;
  }
}

void append_sources(const TextContent& content, const TextLine& line, const TextCluster& cluster,
                    std::vector<GlyphSource>& sources) {
  const std::size_t start = cluster.first_character;
  std::size_t end = start + 1;
  while (end < line.cluster_at.size() && line.cluster_at[end] == TextLine::no_cluster) {
    ++end;
  }
  std::u32string_view characters =
      std::u32string_view(content.characters).substr(start, end - start);
  for (const text::ShapedGlyph& glyph : line.glyphs_of(cluster)) {
    sources.push_back({&glyph, std::exchange(characters, {})});
  }
}

void extend_segments(const TextCluster& cluster, std::vector<BaselineSegment>& segments) {
  if (segments.empty() || !segments.back().is_continued_by(cluster)) {
    segments.push_back({cluster.user_from_cluster});
  }
  segments.back().length += cluster.width();
}

}  // namespace

TextRun make_run(const TextContent& content, const TextLine& line, std::size_t start) {
  TextRun run{*content.part_at[start], start};
  while (run.end < content.part_at.size() && content.part_at[run.end] == &run.part) {
    ++run.end;
  }
  const StyledElement& styled = run.part.styled;
  const bool is_annotated =
      styled.document.documents().annotates_text() && !styled.inherited.is_clip;
  run.glyphs.reserve(run.end - start);
  for (const std::uint32_t index : line.clusters_within(start, run.end)) {
    if (const TextCluster& cluster = line.clusters[index]; !cluster.is_hidden) {
      append_placed_glyphs(content, line, cluster, run.glyphs);
      if (is_annotated) {
        append_sources(content, line, cluster, run.sources);
      }
      extend_segments(cluster, run.segments);
      run.segments.back().end_glyph = run.glyphs.size();
    }
  }
  return run;
}

Box fill_box_of(const TextRun& run) {
  const text::FontMetrics& metrics = run.part.font->metrics;
  Box box;
  for (const BaselineSegment& segment : run.segments) {
    const Box cell{std::min(0.0, segment.length), -metrics.ascent, std::max(0.0, segment.length),
                   metrics.descent};
    box = united(box, segment.user_from_baseline * cell);
  }
  for (const PlacedGlyph& placed : run.glyphs) {
    box = united(box, placed.user_from_glyph * placed.glyph->bounds);
  }
  return box;
}

}  // namespace panto::layout
