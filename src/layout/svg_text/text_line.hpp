// SVG text as shaped clusters in chunks, ready to be positioned.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "layout/svg_text/text_positions.hpp"

namespace panto::layout {

/// Glyphs that move as one: SVG 2's typographic character.
struct TextCluster {
  std::uint32_t first_character = 0;
  std::uint32_t first_glyph = 0;
  std::uint32_t glyph_count = 0;
  /// Whether a `textLength` has settled its width, and the room after it.
  bool has_fitted_width = false;
  bool has_fitted_spacing = false;
  /// Whether it lies beyond an end of its path.
  bool is_hidden = false;
  /// Of its glyphs, before they are stretched.
  double advance = 0;
  /// What `textLength` does: it widens the glyphs, or adds room after them.
  double stretch = 1;
  double spacing = 0;
  /// From the left end of its alphabetic baseline, before it is stretched.
  Matrix user_from_cluster;

  double width() const { return advance * stretch; }
};

/// What is anchored and reordered as one. It starts at an absolute position or an end of a path.
struct TextChunk {
  std::size_t start = 0;
  std::size_t end = 0;
  std::size_t first_cluster = 0;
  std::size_t end_cluster = 0;
};

struct TextLine {
  static constexpr std::uint32_t no_cluster = std::numeric_limits<std::uint32_t>::max();

  std::vector<text::ShapedGlyph> glyphs;
  /// From left to right within each chunk.
  std::vector<TextCluster> clusters;
  std::vector<TextChunk> chunks;
  /// For each character, the cluster that begins with it.
  std::vector<std::uint32_t> cluster_at;

  std::span<const text::ShapedGlyph> glyphs_of(const TextCluster& cluster) const {
    return std::span(glyphs).subspan(cluster.first_glyph, cluster.glyph_count);
  }
  /// Those that begin in a range of characters, in the order of `clusters`.
  std::vector<std::uint32_t> clusters_within(std::size_t start, std::size_t end) const;
};

TextLine shape_text(const TextContent& content, const TextPositions& positions, Task& task);

}  // namespace panto::layout
