#pragma once

#include <cstdint>

#include "geometry/path.hpp"
#include "geometry/path_data.hpp"

namespace panto {

/// Draws path commands one by one, keeping what relative and smooth commands refer to.
class PathTracer {
 public:
  void trace(const PathCommand& command);

  Path& path() { return path_; }

 private:
  enum class Previous : std::uint8_t { other, cubic, quadratic };

  Point mirrored_control(Previous wanted) const;
  void cubic_to(Point first_control, Point second_control, Point end);
  void quadratic_to(Point control, Point end);

  Path path_;
  Point current_;
  Point last_control_;
  Previous previous_ = Previous::other;
};

}  // namespace panto
