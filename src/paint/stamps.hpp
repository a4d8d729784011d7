// Small shapes that come again and again, such as a chart's marks and a page's letters, are
// rasterised once for each eighth of a pixel at which they stand.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "paint/coverage.hpp"
#include "paint/rasterizer.hpp"
#include "paint/shared_cache.hpp"

namespace panto::paint {

/// A path in whole numbers, whatever its position. Equal shapes need not share a Path.
using StampKey = std::vector<std::int32_t>;
class StampSet;
using StampCache = SharedCache<StampKey, StampSet>;

/// Watches the paths of one painter, whose order is fixed, so that the same ones are stamped
/// however threads are scheduled.
class Stamper {
 public:
  explicit Stamper(StampCache& cache) : cache_(cache) {}

  /// Nothing unless the path is small and has come often. Valid until the next call.
  std::optional<Coverage> find(const StyledPath& styled, Rasterizer& rasterizer);
  /// Takes the place of `find` for a path that is not painted, and says whether that would give
  /// one.
  bool pass_over(const StyledPath& styled) { return choose(styled) != nullptr; }

 private:
  struct Slot {
    std::uint64_t hash = 0;
    int count = 0;
    std::shared_ptr<StampSet> stamps;
  };

  /// A path that was stamped lately. Comparing with it is cheaper than making a key.
  struct Recent {
    Path path;
    Matrix linear;
    FillRule rule = FillRule::nonzero;
    std::optional<Pen> pen;
    std::shared_ptr<StampSet> stamps;

    bool matches(const StyledPath& styled) const;
  };

  StampSet* choose(const StyledPath& styled);
  std::shared_ptr<StampSet> look_up(const StyledPath& styled);

  StampCache& cache_;
  std::vector<Recent> recents_;
  StampKey key_;
  std::vector<Slot> slots_;
  int paths_seen_ = 0;
};

}  // namespace panto::paint
