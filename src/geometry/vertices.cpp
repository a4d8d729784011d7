#include "geometry/vertices.hpp"

#include <cmath>
#include <cstddef>
#include <utility>

#include "base/strings.hpp"
#include "geometry/curve.hpp"
#include "geometry/path_tracer.hpp"

namespace panto {
namespace {

std::optional<double> direction_unless_zero(Point vector) {
  return vector == Point{} ? std::nullopt : std::optional(direction_of(vector));
}

/// Takes a path's segments from `walk`, and gives each subpath's vertices their directions.
class VertexFinder {
 public:
  /// `merged[i]` says that the path's verb i goes on from the one before with no vertex between.
  explicit VertexFinder(std::vector<bool> merged = {}) : merged_(std::move(merged)) {}

  void move(Point to) {
    end_subpath();
    // The move that a path adds after a close was never written.
    if (!next_verb_is_merged()) {
      vertices_.push_back({.point = to});
    }
    subpath_start_ = vertices_.size() - 1;
  }
  void line(Point from, Point to) { add(to, to - from, to - from); }
  void cubic(const Cubic& curve) { add(curve.end, curve.tangent(0), curve.tangent(1)); }
  void close(Point from, Point to) {
    // Relative commands come back to the start only to within rounding.
    constexpr double rounding = 1e-9;
    line(norm(to - from) <= rounding * norm(to) ? to : from, to);
    end_subpath();
    vertices_[subpath_start_].incoming = vertices_.back().incoming;
    vertices_.back().outgoing = vertices_[subpath_start_].outgoing;
  }

  std::vector<Vertex> finish() {
    end_subpath();
    // In browsers a move that ends the path has the direction in which it went.
    if (vertices_.size() > 1 && subpath_start_ == vertices_.size() - 1) {
      vertices_.back().incoming =
          direction_unless_zero(vertices_.back().point - vertices_[subpath_start_ - 1].point);
    }
    return std::move(vertices_);
  }

 private:
  struct SegmentDirections {
    std::optional<double> at_start;
    std::optional<double> at_end;
  };

  bool next_verb_is_merged() { return verb_ < merged_.size() && merged_[verb_++]; }

  void add(Point end, Point start_tangent, Point end_tangent) {
    if (next_verb_is_merged()) {
      vertices_.back().point = end;
      segments_.back().at_end = direction_unless_zero(end_tangent);
      return;
    }
    vertices_.push_back({.point = end});
    segments_.push_back({direction_unless_zero(start_tangent), direction_unless_zero(end_tangent)});
  }

  /// A segment without length takes its direction from the one before, or else the one after.
  void end_subpath() {
    double latest = 0;
    for (const SegmentDirections& segment : segments_) {
      if (segment.at_start) {
        latest = *segment.at_start;
        break;
      }
    }
    for (std::size_t index = 0; index < segments_.size(); ++index) {
      vertices_[subpath_start_ + index].outgoing = segments_[index].at_start.value_or(latest);
      latest = segments_[index].at_end.value_or(latest);
      vertices_[subpath_start_ + index + 1].incoming = latest;
    }
    segments_.clear();
  }

  std::vector<bool> merged_;
  std::size_t verb_ = 0;
  std::vector<Vertex> vertices_;
  std::vector<SegmentDirections> segments_;
  std::size_t subpath_start_ = 0;
};

}  // namespace

double Vertex::direction() const {
  if (!incoming || !outgoing) {
    return incoming.value_or(outgoing.value_or(0));
  }
  const double mean = (*incoming + *outgoing) / 2;
  // A path that turns straight back counts as turning anticlockwise, as in browsers.
  const double turn = *outgoing - *incoming;
  return turn >= 180 || turn < -180 ? mean + 180 : mean;
}

std::vector<Vertex> vertices_of(std::span<const PathCommand> commands) {
  // Commands that do not start with a move draw nothing.
  if (commands.empty() || to_lower(commands.front().letter) != 'm') {
    return {};
  }
  PathTracer tracer;
  std::vector<bool> merged;
  for (const PathCommand& command : commands) {
    Path& path = tracer.path();
    if (to_lower(command.letter) == 'z' && path.verbs().back() == Verb::close) {
      // A path drops a second close, which is a subpath and has a vertex all the same.
      path.move_to(path.current_point());
    }
    tracer.trace(command);
    const std::span<const Verb> verbs = path.verbs();
    if (merged.size() < verbs.size() && verbs[merged.size()] == Verb::move &&
        to_lower(command.letter) != 'm') {
      merged.push_back(true);
    }
    if (merged.size() < verbs.size()) {
      merged.push_back(false);
    }
    // The curves of an arc after its first.
    merged.resize(verbs.size(), true);
  }
  VertexFinder finder(std::move(merged));
  walk(tracer.path(), finder);
  return finder.finish();
}

std::vector<Vertex> vertices_of(const Path& path) {
  VertexFinder finder;
  walk(path, finder);
  return finder.finish();
}

}  // namespace panto
