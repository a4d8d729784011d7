#include "layout/svg_text/text_placement.hpp"

#include <span>
#include <vector>

#include "geometry/matrix.hpp"

namespace panto::layout {
namespace {

/// How much of a chunk lies to the left of its anchor.
double share_before_anchor(const style::ComputedStyle& style) {
  if (style.text_anchor() == style::TextAnchor::middle) {
    return 0.5;
  }
  const bool anchors_start = style.text_anchor() == style::TextAnchor::start;
  return anchors_start == (style.direction() == style::Direction::ltr) ? 0 : 1;
}

class ClusterPlacer {
 public:
  ClusterPlacer(const TextContent& content, const TextPositions& positions)
      : content_(content), positions_(positions) {}

  void place(const TextChunk& chunk, std::span<TextCluster> clusters) {
    const TextContentElement& first_part = *content_.part_at[chunk.start];
    const CharacterPosition first = positions_.at(chunk.start);
    move_to_start(first, first_part.path.get());

    const Point shift_before = positions_.total_shift_before(chunk.start);
    std::vector<Point> origins;
    origins.reserve(clusters.size());
    Box extent;
    double advance = 0;
    for (const TextCluster& cluster : clusters) {
      const Point origin =
          Point{advance, 0} + positions_.at(cluster.first_character).total_shift - shift_before;
      origins.push_back(origin);
      extent.include(origin);
      extent.include(origin + Point{cluster.width(), 0});
      advance += cluster.width() + cluster.spacing;
    }

    const style::ComputedStyle& style = first_part.styled.style;
    const double anchor = pen_.x + first.total_shift.x - shift_before.x;
    const Point offset{anchor - extent.origin().x - extent.width() * share_before_anchor(style),
                       pen_.y};
    for (std::size_t i = 0; i < clusters.size(); ++i) {
      place_cluster(clusters[i], origins[i] + offset);
    }
    pen_ = pen_ + positions_.total_shift_before(chunk.end) - shift_before;
    pen_.x += style.direction() == style::Direction::ltr ? advance : -advance;
  }

 private:
  void move_to_start(const CharacterPosition& first, const TextPath* path) {
    if (path != path_) {
      // After a path, text goes on from the path's end.
      const Matrix line_from_user = inverse(content_.user_from_line).value_or(Matrix{});
      pen_ = path != nullptr ? Point{} : line_from_user * path_->at(path_->length()).point;
      path_ = path;
    }
    pen_.x = first.along.value_or(pen_.x);
    if (path == nullptr) {
      pen_.y = first.across.value_or(pen_.y);
    }
  }

  void place_cluster(TextCluster& cluster, Point origin) {
    origin.y += content_.part_at[cluster.first_character]->baseline_offset;
    const double angle = positions_.at(cluster.first_character).rotation;
    const Matrix turn = angle == 0 ? Matrix{} : rotation(angle);
    if (path_ == nullptr) {
      cluster.user_from_cluster = content_.user_from_line * translation(origin) * turn;
      return;
    }
    const double half_width = cluster.width() / 2;
    const double middle = path_->start_offset + origin.x + half_width;
    cluster.is_hidden = !(middle >= 0 && middle <= path_->length());
    if (!cluster.is_hidden) {
      const PathPosition position = path_->at(middle);
      const Matrix user_from_tangent = translation(position.point) * rotation(position.direction);
      cluster.user_from_cluster = user_from_tangent * translation(-half_width, origin.y) * turn;
    }
  }

  const TextContent& content_;
  const TextPositions& positions_;
  /// SVG's current text position: in the line's space, or along and across the path.
  Point pen_;
  const TextPath* path_ = nullptr;
};

}  // namespace

void place_clusters(const TextContent& content, const TextPositions& positions, TextLine& line) {
  ClusterPlacer placer(content, positions);
  for (const TextChunk& chunk : line.chunks) {
    placer.place(chunk, std::span(line.clusters)
                            .subspan(chunk.first_cluster, chunk.end_cluster - chunk.first_cluster));
  }
}

}  // namespace panto::layout
