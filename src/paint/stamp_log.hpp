// Whether a path is stamped depends on the paths before it in its band, and moves its edge a
// little. So a change may alter pixels outside its damage, and comparing logs tells when it has.
#pragma once

#include <vector>

#include "geometry/box.hpp"

namespace panto::paint {

/// Which of one band's paths were stamped, in painting order.
class StampLog {
 public:
  /// `area` holds all that the path may paint.
  void add(const PixelBox& area, bool is_stamped);

  /// Whether it is sure that the paths that reach outside `damage` were treated alike in both.
  bool agrees_outside(const PixelBox& damage, const StampLog& other) const;

 private:
  struct Entry {
    PixelBox area;
    bool is_stamped = false;
  };

  std::vector<bool> choices_outside(const PixelBox& damage) const;

  std::vector<Entry> entries_;
  bool has_stamps_ = false;
  bool is_complete_ = true;
};

}  // namespace panto::paint
