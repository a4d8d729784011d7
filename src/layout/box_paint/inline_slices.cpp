#include "layout/box_paint/inline_slices.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <variant>

#include "base/nesting.hpp"

namespace panto::layout {
namespace {

struct OpenFragment {
  const BoxFragment* fragment = nullptr;
  Point origin;
};

using OpenFragments = std::unordered_map<const CssBox*, std::vector<OpenFragment>>;

void collect_open_fragments(const BoxFragment& fragment, Point origin, OpenFragments& found) {
  require_stack_room(fragment.box->position());
  if (fragment.is_open_left || fragment.is_open_right) {
    found[fragment.box].push_back({&fragment, origin});
  }
  for (const ChildFragment& child : fragment.children) {
    if (const auto* inner = std::get_if<BoxFragmentPtr>(&child.content)) {
      collect_open_fragments(**inner, origin + child.offset, found);
    }
  }
}

/// As a slice with all of the box to its right.
InlineSlice joined_fragments(std::span<const OpenFragment> parts) {
  InlineSlice whole;
  for (const OpenFragment& part : parts) {
    whole.to_right += part.fragment->size.width;
    for (const Side side : all_sides) {
      whole.border[side] = std::max(whole.border[side], part.fragment->border[side]);
      whole.padding[side] = std::max(whole.padding[side], part.fragment->padding[side]);
    }
  }
  return whole;
}

}  // namespace

InlineSlices::InlineSlices(const BoxFragment& root) {
  OpenFragments found;
  collect_open_fragments(root, {}, found);
  for (auto& [box, parts] : found) {
    if (box->is_rtl()) {
      std::ranges::reverse(parts);
    }
    InlineSlice next = joined_fragments(parts);
    for (std::size_t index = 0; index < parts.size(); ++index) {
      const OpenFragment& part = parts[index];
      next.to_right -= part.fragment->size.width;
      InlineSlice& slice = slices_[part.fragment] = next;
      next.to_left += part.fragment->size.width;
      for (const std::size_t other : {index - 1, index + 1}) {
        if (other < parts.size()) {
          slice.neighbours.push_back(
              parts[other].fragment->border_box(parts[other].origin - part.origin));
        }
      }
    }
  }
}

const InlineSlice* InlineSlices::find(const BoxFragment& fragment) const {
  const auto found = slices_.find(&fragment);
  return found != slices_.end() ? &found->second : nullptr;
}

}  // namespace panto::layout
