#include "geometry/path_index.hpp"

#include <algorithm>
#include <span>

namespace panto {

PathIndex::PathIndex(const Path& path) {
  const std::vector<Place> written = subpaths_of(path);
  std::vector<Point> starts;
  starts.reserve(written.size());
  for (const Place& start : std::span(written).first(written.size() - 1)) {
    starts.push_back(path.points()[start.point]);
  }
  path_.reserve(path.verbs().size(), path.points().size());
  for (const std::size_t index : spatial_order(starts)) {
    copy(path, written[index], written[index + 1], path_);
  }
  subpaths_ = subpaths_of(path_);

  constexpr std::size_t verbs_per_run = 8;
  std::vector<Box> boxes;
  Place place;
  for (const Verb verb : path_.verbs()) {
    if (place.verb % verbs_per_run == 0) {
      runs_.push_back(place);
      boxes.emplace_back().include(path_.points()[place.point - (verb == Verb::move ? 0 : 1)]);
    }
    for (const Point point : path_.points().subspan(place.point, point_count(verb))) {
      boxes.back().include(point);
    }
    place = {place.verb + 1, place.point + point_count(verb)};
  }
  runs_.push_back(place);
  tree_ = BoxTree(boxes);
}

Path PathIndex::part_near(const Matrix& matrix, const Box& seen) const {
  Path part;
  tree_.search(
      matrix, seen, [&](std::size_t run) { copy(path_, runs_[run], runs_[run + 1], part); },
      [&](std::size_t first, std::size_t end) { cut_short(runs_[first], runs_[end], part); });
  return part;
}

std::vector<PathIndex::Place> PathIndex::subpaths_of(const Path& path) {
  std::vector<Place> starts;
  Place place;
  for (const Verb verb : path.verbs()) {
    if (verb == Verb::move) {
      starts.push_back(place);
    }
    place = {place.verb + 1, place.point + point_count(verb)};
  }
  starts.push_back(place);
  return starts;
}

void PathIndex::copy(const Path& path, Place from, Place to, Path& out) {
  const Point* next = path.points().data() + from.point;
  for (const Verb verb : path.verbs().subspan(from.verb, to.verb - from.verb)) {
    switch (verb) {
      case Verb::move:
        out.move_to(*next);
        break;
      case Verb::line:
        out.line_to(*next);
        break;
      case Verb::cubic:
        out.cubic_to(next[0], next[1], next[2]);
        break;
      case Verb::close:
        out.close();
        break;
    }
    next += point_count(verb);
  }
}

/// A chord stays within the box of the segments that it replaces. Subpaths that lie wholly between
/// the two places drop out, and any other keeps its ends, and so the edge that closes it.
void PathIndex::cut_short(Place from, Place to, Path& out) const {
  const auto add_chord = [&](Place start, Place end) {
    if (end.point > start.point) {
      out.line_to(path_.points()[end.point - 1]);
    }
    if (end.verb > start.verb && path_.verbs()[end.verb - 1] == Verb::close) {
      out.close();
    }
  };
  const auto first = std::ranges::lower_bound(subpaths_, from.verb, {}, &Place::verb);
  if (first->verb >= to.verb) {
    add_chord(from, to);
    return;
  }
  const Place last =
      std::ranges::lower_bound(first, subpaths_.end(), to.verb, {}, &Place::verb)[-1];
  add_chord(from, *first);
  out.move_to(path_.points()[last.point]);
  add_chord({last.verb + 1, last.point + 1}, to);
}

}  // namespace panto
