// An inline box that lies on several lines is decorated as one long box, of which each fragment
// shows a slice (CSS Fragmentation Level 3, section 5.4).
#pragma once

#include <unordered_map>
#include <vector>

#include "layout/formatting/fragment.hpp"

namespace panto::layout {

struct InlineSlice {
  /// How much of the long box lies to either side of this fragment.
  double to_left = 0;
  double to_right = 0;
  /// Of the long box.
  Edges border;
  Edges padding;
  /// The border boxes of the fragments before and after this one, from its own corner.
  std::vector<Box> neighbours;
};

class InlineSlices {
 public:
  explicit InlineSlices(const BoxFragment& root);

  /// Null for a fragment that is the whole of its box.
  const InlineSlice* find(const BoxFragment& fragment) const;

 private:
  std::unordered_map<const BoxFragment*, InlineSlice> slices_;
};

}  // namespace panto::layout
