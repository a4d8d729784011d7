// Handing a polygon to Cairo's scan converter in the form that costs it least.
#pragma once

#include <memory>
#include <vector>

#include "base/task.hpp"
#include "geometry/polygon.hpp"
#include "paint/coverage.hpp"

namespace panto::paint {

struct ScanMode {
  FillRule rule = FillRule::nonzero;
  bool antialias = true;
};

class Scanner {
 public:
  explicit Scanner(const Task& task);
  Scanner(const Scanner&) = delete;
  Scanner& operator=(const Scanner&) = delete;
  ~Scanner();

  /// The polygon's coverage within `area`, valid until the next call. The polygon is used up.
  Coverage scan(Polygon& polygon, ScanMode mode, const PixelBox& area);

 private:
  class Pad;

  const Task& task_;
  std::unique_ptr<Pad> pad_;
  std::vector<Alpha> alphas_;
};

}  // namespace panto::paint
