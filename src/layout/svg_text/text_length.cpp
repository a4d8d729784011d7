#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "layout/core/attributes.hpp"
#include "layout/svg_text/text_line.hpp"

namespace panto::layout {
namespace {

enum class LengthAdjust : std::uint8_t { spacing, spacing_and_glyphs };

/// From the start of the first cluster to the end of the last, were they all in one chunk.
double present_length(const std::vector<std::uint32_t>& indices, const TextLine& line,
                      const TextPositions& positions) {
  Box extent;
  double pen = 0;
  for (const std::uint32_t index : indices) {
    const TextCluster& cluster = line.clusters[index];
    const double left = pen + positions.at(cluster.first_character).total_shift.x;
    extent.include({left, 0});
    extent.include({left + cluster.width(), 0});
    pen += cluster.width() + cluster.spacing;
  }
  return extent.width();
}

/// Clusters that an inner `textLength` has fitted keep their width and the room between them.
void space_clusters(const std::vector<std::uint32_t>& indices, double excess, TextLine& line) {
  std::vector<std::uint32_t> before_gaps;
  for (std::size_t i = 0; i + 1 < indices.size(); ++i) {
    if (!line.clusters[indices[i]].has_fitted_spacing) {
      before_gaps.push_back(indices[i]);
    }
  }
  for (const std::uint32_t index : before_gaps) {
    line.clusters[index].spacing += excess / static_cast<double>(before_gaps.size());
  }
}

void stretch_clusters(const std::vector<std::uint32_t>& indices, double excess, TextLine& line) {
  double width = 0;
  for (const std::uint32_t index : indices) {
    width += line.clusters[index].has_fitted_width ? 0 : line.clusters[index].advance;
  }
  for (const std::uint32_t index : indices) {
    if (TextCluster& cluster = line.clusters[index]; !cluster.has_fitted_width && width > 0) {
      cluster.stretch = std::max(0.0, 1 + excess / width);
    }
  }
}

}  // namespace

void fit_text_lengths(const TextContent& content, const TextPositions& positions, TextLine& line) {
  const Axis axis = content.is_vertical() ? Axis::vertical : Axis::horizontal;
  // Backwards, so that descendants come before their ancestors.
  for (auto part = content.parts.rbegin(); part != content.parts.rend(); ++part) {
    const std::optional<double> length = read_length(part->styled, "textLength", axis);
    if (!length || *length < 0) {
      continue;
    }
    part->styled.task().checkpoint();
    part->styled.count_items(part->end - part->start);
    const std::vector<std::uint32_t> indices = line.clusters_within(part->start, part->end);
    const double excess = *length - present_length(indices, line, positions);
    const std::optional<LengthAdjust> adjust =
        read_keyword<LengthAdjust>(part->styled, "lengthAdjust",
                                   {{"spacing", LengthAdjust::spacing},
                                    {"spacingAndGlyphs", LengthAdjust::spacing_and_glyphs}});
    if (adjust == LengthAdjust::spacing_and_glyphs) {
      stretch_clusters(indices, excess, line);
    } else {
      space_clusters(indices, excess, line);
    }
    for (const std::uint32_t index : indices) {
      line.clusters[index].has_fitted_width = true;
      line.clusters[index].has_fitted_spacing = index != indices.back();
    }
  }
}

}  // namespace panto::layout
