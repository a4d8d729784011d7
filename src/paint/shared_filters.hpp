// A filter reads a margin around what it writes, so bands that each ran it would each pay for that
// margin. Filters that cross bands are run once beforehand instead.
#pragma once

#include <array>
#include <cstdint>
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
  using Key = std::pair<const scene::Node*, std::array<double, 12>>;
  /// Where the filters of a whole picture do not fit in memory, they are run for so much at a time.
  static constexpr std::int64_t slab_pixels = 1 << 23;

  /// Instances with one key have one result.
  static Key key_of(const NodeInstance& instance);
  /// In bytes, for all results and of one.
  static std::uint64_t capacity(const Task& task);
  static std::uint64_t bytes_for(const PixelBox& area);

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
  struct Result {
    NodeInstance instance;
    PixelBox area;
    std::optional<Plane<Pixel>> pixels;
  };

  std::vector<Result> results_;
  std::map<Key, std::size_t> index_;
  bool is_running_ = false;
};

}  // namespace panto::paint
