// What painting would cost, found by a walk that follows the Painter's but touches no pixel.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>

#include "paint/costs.hpp"
#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "paint/shared_cache.hpp"
#include "paint/tiling.hpp"

namespace panto::paint {

/// How many times Limit::paint_work a picture may take: more than once if it is very large.
double paint_allowance(const PixelBox& picture);

/// The work for one picture. Adding to it fails as soon as it passes what is left of
/// Limit::paint_work or Limit::filter_work.
class Estimate {
 public:
  /// Some pixels that are to be painted.
  struct Region {
    /// Not empty.
    PixelBox area;
    Pieces pieces;
    /// Whether SharedFilters serves it.
    bool shares_filters = false;
    /// Whether a clip or a mask lets only part of it through.
    bool has_stencil = false;

    /// All of a canvas that is given to `draw_in_tiles`.
    static Region of(const PixelBox& canvas, const PaintContext& context) {
      return {canvas, Pieces::of(canvas, context)};
    }
    Region within(const PixelBox& part) const {
      return {part, pieces, shares_filters, has_stencil};
    }
    cost::Footprint footprint() const;
  };

  Estimate(Job& job, const PixelBox& picture, double allowance = 1);

  // Each stands for the Painter's member that is named like it.
  void add_top(const scene::Node& node, const Matrix& device_from_parent,
               const PaintContext& context, const Region& region);
  void add_content(const NodeInstance& instance, const Region& region);
  void add_masks(const NodeInstance& instance, const Region& region);
  /// On so many of the region's pixels.
  void add_paint(const scene::PaintSource& source, const NodeInstance& instance, double pixels,
                 const Region& region);

  /// One call of `apply_filters`.
  void add_filter_run(const NodeInstance& instance, const PixelBox& area);
  void add_steps(double steps);

  bool has_filters() const { return has_filters_; }
  /// Spends it from Limit::paint_work. Filters spend their own work as they run.
  void charge() const;

 private:
  class FilterSources;

  /// Follows a cache that threads share.
  template <class Key>
  class CacheModel {
   public:
    explicit CacheModel(std::uint64_t capacity) : capacity_(static_cast<double>(capacity)) {}

    /// How often a value has to be made for one use in so many pieces. It is needed for `share` of
    /// the time.
    double times_made(const Key& key, double bytes, double share, double pieces) {
      const bool is_recent = note_use(key, bytes);
      if (kept_.contains(key)) {
        return is_recent ? 0 : pieces;
      }
      if (load_ + bytes * share > capacity_) {
        return pieces;
      }
      load_ += bytes * share;
      kept_.insert(key);
      return 1;
    }

   private:
    /// Whether a SharedCache would still have it, were all uses in one piece.
    bool note_use(const Key& key, double bytes) {
      if (recent_.contains(key)) {
        return true;
      }
      recent_bytes_ += bytes + cache_entry_bytes;
      if (recent_bytes_ > capacity_) {
        recent_.clear();
        recent_bytes_ = bytes;
      }
      recent_.insert(key);
      return false;
    }

    double capacity_;
    std::set<Key> kept_;
    /// The mean over time of the bytes that are kept.
    double load_ = 0;
    std::set<Key> recent_;
    double recent_bytes_ = 0;
  };

  // estimate.cpp: the tree and its effects.
  void add_filter_steps(std::uint64_t steps);
  bool take_slack(double steps);
  bool add_small_filter_run(const NodeInstance& instance);
  void add_canvas(const Region& region);
  void add_children(const NodeInstance& instance, std::size_t count, const Region& region);
  void add_node(const NodeInstance& instance, Region region);
  bool add_own_clips(const NodeInstance& instance, const Region& region);
  void add_clips(std::span<const scene::Clip> clips, const Matrix& device_from_node, Reuse reuse,
                 const Region& region);
  void add_filters(const NodeInstance& instance, const Region& region);
  void add_projection(const scene::Projection& projection, const NodeInstance& instance,
                      const Region& region);

  // estimate_shapes.cpp: the leaves and their paints.
  bool add_speck(const scene::Node& node, const Matrix& device_from_parent);
  void add_shape(const scene::Shape& shape, const NodeInstance& instance, const Region& region);
  void add_stroke(const scene::Shape& shape, const NodeInstance& instance, const Region& region);
  void add_fill(const SharedFill& fill, Reuse reuse, const Region& region);
  void add_pattern(const scene::Pattern& pattern, const NodeInstance& instance, double pixels,
                   const Region& region);
  void add_image(const scene::Image& image, const NodeInstance& instance, const Region& region);
  std::optional<cost::Outline> outline_of(const StyledPath& styled, const Box& seen);
  cost::Outline measure(const Path& path, const Matrix& device_from_path, const Box& seen);
  double share_of_time(const Region& region) const;

  Job& job_;
  PixelBox picture_;
  double allowance_;
  double steps_ = 0;
  double filter_steps_ = 0;
  /// The totals at which a limit is passed.
  double most_steps_;
  double most_filter_steps_;
  /// How much more may be overlooked by leaving paths unmeasured and filters unplanned.
  double slack_;
  bool has_filters_ = false;
  Stamper stamper_;
  CacheModel<SharedFilters::Key> filters_;
  CacheModel<SharedPaths::CellKey> cells_;
  CacheModel<Job::TileKey> tiles_;
  CacheModel<Job::CopyKey> copies_;
};

}  // namespace panto::paint
