// Placed clusters as glyphs, in the runs that are painted as one.
#pragma once

#include <cstddef>
#include <vector>

#include "geometry/matrix.hpp"
#include "layout/shaped_text/glyph_runs.hpp"
#include "layout/svg_text/text_line.hpp"

namespace panto::layout {

/// Clusters that follow each other on one straight baseline.
struct BaselineSegment {
  Matrix user_from_baseline;
  double length = 0;
  /// Among those of its run.
  std::size_t end_glyph = 0;

  bool is_continued_by(const TextCluster& cluster) const {
    constexpr double tolerance = 1e-6;
    return without_translation(user_from_baseline) ==
               without_translation(cluster.user_from_cluster) &&
           norm(user_from_baseline * Point{length, 0} - cluster.user_from_cluster * Point{}) <
               tolerance;
  }
};

/// The characters of one part from one tag to the next.
struct TextRun {
  const TextContentElement& part;
  std::size_t end = 0;
  std::vector<PlacedGlyph> glyphs;
  /// One for each glyph, where the text is annotated.
  std::vector<GlyphSource> sources;
  std::vector<BaselineSegment> segments;
};

/// The run that begins at that character.
TextRun make_run(const TextContent& content, const TextLine& line, std::size_t start);

/// As in browsers: the glyphs' cells, from ascent to descent, and any ink that reaches beyond them.
Box fill_box_of(const TextRun& run);

}  // namespace panto::layout
