// Vertical writing modes (CSS Writing Modes Level 4, sections 6 and 7.1). Every formatting context
// works as if lines were horizontal. A vertical box is laid out as a copy whose sizes and edges are
// turned to suit that, and the fragments are then turned back.
#pragma once

#include <deque>
#include <unordered_map>

#include "layout/formatting/fragment.hpp"
#include "layout/formatting/frames.hpp"

namespace panto::layout {

class TurnedBoxes {
 public:
  explicit TurnedBoxes(Budget& budget) : budget_(budget) {}

  /// Whether the box's inside is laid out in another frame than the one that its parent sees it in.
  bool changes_frame(const CssBox& box) const;
  /// Whether those two frames are at right angles.
  bool is_orthogonal(const CssBox& box) const;
  /// For a box that changes frame, the same box in the frame of its inside.
  const CssBox& inside_of(const CssBox& box);
  /// Takes a fragment of `inside_of(box)` to the frame that `box` is in.
  BoxFragment to_outside(const CssBox& box, const BoxFragment& inside) const;

 private:
  struct Origin {
    const CssBox* box = nullptr;
    /// A box in another writing mode is copied without its content. The only child of its fragment
    /// is the fragment of the original.
    bool is_stand_in = false;
  };

  CssBox& add_copy(const CssBox& original, style::WritingMode mode, bool is_stand_in);
  CssBox& member(const CssBox& original, style::WritingMode mode);
  void copy_content(CssBox& copy, style::WritingMode mode);
  const CssBox& original_of(const CssBox& box) const;
  BoxFragment turn_back(const BoxFragment& fragment, style::WritingMode mode) const;

  Budget& budget_;
  std::deque<CssBox> copies_;
  std::unordered_map<const CssBox*, Origin> origins_;
  /// By their originals: boxes in the frame of their parent, and boxes in a frame of their own.
  std::unordered_map<const CssBox*, CssBox*> members_;
  std::unordered_map<const CssBox*, CssBox*> roots_;
};

}  // namespace panto::layout
