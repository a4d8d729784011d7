#include "layout/box_paint/placements.hpp"

#include <unordered_set>
#include <utility>
#include <variant>

#include "layout/box_paint/box_transform.hpp"

namespace panto::layout {
namespace {

class PlacementCollector {
 public:
  void visit_children(const BoxFragment& fragment, Point origin, const EnclosingBoxes& around) {
    require_stack_room(fragment.box->position());
    const EnclosingBoxes inside = around.within(fragment, origin);
    for (const ChildFragment& child : fragment.children) {
      if (const auto* inner = std::get_if<BoxFragmentPtr>(&child.content)) {
        add(**inner, origin + child.offset, inside);
        visit_children(**inner, origin + child.offset, inside);
      }
    }
  }

  BoxPlacements finish() && { return std::move(placements_); }

 private:
  void add(const BoxFragment& fragment, Point origin, const EnclosingBoxes& around) {
    const CssBox& box = *fragment.box;
    if (!box.is_box_of_element() || box.styled.is_pseudo_element()) {
      return;
    }
    const Box border_box = fragment.border_box(origin);
    // An element's principal box comes before any other that it generates.
    const auto [entry, is_new] = placements_.try_emplace(&box.styled.element);
    BoxPlacement& placement = entry->second;
    if (is_new) {
      principal_boxes_.insert(&box);
      placement = {border_box,
                   inset(border_box, fragment.border_padding()),
                   box_transform(fragment, origin, around),
                   is_in_3d_context(box, around),
                   has_own_plane(box, around),
                   hides_back_face(box, around),
                   box.contains_size() && box.style().container_type().has_size()};
    } else if (principal_boxes_.contains(&box)) {
      placement.border_box = united(placement.border_box, border_box);
    }
  }

  BoxPlacements placements_;
  std::unordered_set<const CssBox*> principal_boxes_;
};

}  // namespace

BoxPlacements placements_within(const BoxFragment& root, Point origin) {
  PlacementCollector collector;
  collector.visit_children(root, origin, {});
  return std::move(collector).finish();
}

}  // namespace panto::layout
