// A filter reads a margin around what it writes, so bands that each ran it would each pay for that
// margin. Filters that cross bands are run once beforehand instead.
#pragma once

#include <array>
#include <map>
#include <utility>
#include <vector>

#include "paint/canvas.hpp"
#include "paint/node_instance.hpp"
#include "scene/node.hpp"

namespace panto::paint {

class Job;

class SharedFilters {
 public:
  /// Forgets all results, and chooses the filters that cross bands of `band_rows` within `area`.
  /// Says whether those are all that do, or memory allowed only some.
  bool plan(const scene::Node& root, const PaintContext& context, const PixelBox& area,
            int band_rows, const Task& task);
  /// Runs the chosen filters, several at once. No painter may be at work meanwhile.
  void run(Job& job);

  /// The node's filtered content, if it was worked out for all of `area`.
  const Plane<Pixel>* find(const NodeInstance& instance, const PixelBox& area) const;

 private:
  class Planner;
  using Key = std::pair<const scene::Node*, std::array<double, 12>>;
  struct Result {
    NodeInstance instance;
    PixelBox area;
    Plane<Pixel> pixels;
  };

  static Key key_of(const NodeInstance& instance);

  std::vector<Result> results_;
  std::map<Key, std::size_t> index_;
  bool has_run_ = false;
};

}  // namespace panto::paint
