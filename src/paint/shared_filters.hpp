// A filter reads a margin around what it writes, so bands that each ran it would each pay for that
// margin. Filters that cross bands are run once beforehand instead.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "paint/canvas.hpp"
#include "paint/damage.hpp"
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
  /// Runs the chosen filters that have not run yet, several at once; with `damage`, only those that
  /// reach it. No painter may be at work meanwhile.
  void run(Job& job, const Damage* damage = nullptr);

  /// The node's filtered content, if it was worked out for all of `area`.
  const Plane<Pixel>* find(const NodeInstance& instance, const PixelBox& area) const;

 private:
  class Planner;
  using Key = std::pair<const scene::Node*, std::array<double, 12>>;
  struct Result {
    NodeInstance instance;
    PixelBox area;
    std::optional<Plane<Pixel>> pixels;
  };

  static Key key_of(const NodeInstance& instance);

  std::vector<Result> results_;
  std::map<Key, std::size_t> index_;
  bool is_running_ = false;
};

}  // namespace panto::paint
