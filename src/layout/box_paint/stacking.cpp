#include "layout/box_paint/stacking.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <variant>
#include <vector>

#include "geometry/matrix.hpp"
#include "layout/box_paint/anchors.hpp"
#include "layout/box_paint/areas.hpp"
#include "layout/box_paint/borders.hpp"
#include "layout/box_paint/box_decorations.hpp"
#include "layout/box_paint/box_effects.hpp"
#include "layout/box_paint/leaves.hpp"
#include "layout/box_paint/text_fragment.hpp"
#include "style/properties/transform_matrix.hpp"

namespace panto::layout {
namespace {

using style::Positioning;

// What is painted in the flow of one box that is painted atomically, in this order.
struct PaintPhases {
  Nodes backgrounds;
  Nodes collapsed_borders;
  Nodes floats;
  Nodes foreground;
  Nodes outlines;
};

// A positioned box or a stacking context, which is painted by its stack level and not in the flow.
struct StackedBox {
  int z_index = 0;
  scene::NodePtr node;
};

// The overflow clips around a box, up to its stacking context; the innermost first.
struct ClipChain {
  RoundedBox shape;
  const ClipChain* outer = nullptr;
};

struct PaintState {
  /// Those of the nearest stacking context.
  std::vector<StackedBox>* stacked = nullptr;
  /// The nearest box that is not inline.
  const CssBox* block = nullptr;
  const ClipChain* clips = nullptr;
  /// Absolute and fixed boxes escape the clips that lie within their containing blocks.
  const ClipChain* absolute_clips = nullptr;
  const ClipChain* fixed_clips = nullptr;

  const ClipChain* clips_of(const CssBox& box) const {
    if (box.role != BoxRole::absolute) {
      return clips;
    }
    return box.style().position() == Positioning::fixed ? fixed_clips : absolute_clips;
  }
};

scene::NodePtr group_of(Nodes nodes) {
  std::erase(nodes, nullptr);
  return nodes.size() == 1 ? nodes.front() : place(make_group(std::move(nodes)));
}

scene::NodePtr flatten(PaintPhases phases) {
  return group_of({group_of(std::move(phases.backgrounds)),
                   group_of(std::move(phases.collapsed_borders)),
                   group_of(std::move(phases.floats)), group_of(std::move(phases.foreground)),
                   group_of(std::move(phases.outlines))});
}

bool has_z_index(const CssBox& box, const CssBox& parent) {
  return box.style().z_index() && (box.is_positioned() || parent.has_items());
}

bool is_stacking_context(const CssBox& box, const CssBox& parent) {
  const style::ComputedStyle& style = box.style();
  return has_z_index(box, parent) || box.contains_fixed() || style.opacity() < 1 ||
         style.position() == Positioning::fixed || style.position() == Positioning::sticky ||
         style.mix_blend_mode() != BlendMode::normal ||
         style.isolation() == style::Isolation::isolate || !style.clip_path().is_none() ||
         has_mask(style) || (box.role == BoxRole::absolute && style.clip());
}

class FragmentPainter {
 public:
  FragmentPainter(Resources& resources, ColorGlyphCache& color_glyphs, const BoxFragment& root)
      : resources_(resources),
        color_glyphs_(color_glyphs),
        decorator_(resources, color_glyphs, root) {}

  // The caller applies the box's transform and effects. `block` is null for the root.
  scene::NodePtr paint_stacking_context(const BoxFragment& fragment, Point origin,
                                        const CssBox* block) {
    std::vector<StackedBox> stacked;
    PaintPhases own;
    paint_decorations(fragment, origin, own);
    PaintPhases content;
    paint_children(fragment, origin, {&stacked, block}, content);

    std::ranges::stable_sort(stacked, {}, &StackedBox::z_index);
    const auto above = std::ranges::lower_bound(stacked, 0, {}, &StackedBox::z_index);
    Nodes nodes{flatten(std::move(own))};
    std::ranges::transform(stacked.begin(), above, std::back_inserter(nodes), &StackedBox::node);
    nodes.push_back(flatten(std::move(content)));
    std::ranges::transform(above, stacked.end(), std::back_inserter(nodes), &StackedBox::node);
    return group_of(std::move(nodes));
  }

 private:
  void paint(const BoxFragment& fragment, Point origin, PaintState state, PaintPhases& phases) {
    const CssBox& box = *fragment.box;
    require_stack_room(box.position());
    state.clips = state.clips_of(box);
    if (box.is_positioned() || is_stacking_context(box, *state.block)) {
      paint_stacked(fragment, origin, state);
    } else if (box.role == BoxRole::floated) {
      phases.floats.push_back(paint_atomically(fragment, origin, state));
    } else if (box.role == BoxRole::atomic) {
      phases.foreground.push_back(paint_atomically(fragment, origin, state));
    } else {
      paint_decorations(fragment, origin, phases);
      paint_children(fragment, origin, state, phases);
    }
  }

  scene::NodePtr paint_atomically(const BoxFragment& fragment, Point origin,
                                  const PaintState& state) {
    PaintPhases phases;
    paint_decorations(fragment, origin, phases);
    paint_children(fragment, origin, state, phases);
    return flatten(std::move(phases));
  }

  void paint_stacked(const BoxFragment& fragment, Point origin, const PaintState& state) {
    const CssBox& box = *fragment.box;
    // The entry is made first, so that those of the box's descendants come after it.
    const std::size_t index = state.stacked->size();
    state.stacked->push_back({has_z_index(box, *state.block) ? *box.style().z_index() : 0});
    scene::NodePtr node =
        is_stacking_context(box, *state.block)
            ? apply_effects(fragment, origin, paint_stacking_context(fragment, origin, state.block))
            : paint_atomically(fragment, origin, state);
    for (const ClipChain* clip = state.clips; clip != nullptr; clip = clip->outer) {
      resources_.budget.count_instances(1, box.position());
      node = clipped(std::move(node), clip->shape.path());
    }
    (*state.stacked)[index].node = std::move(node);
  }

  // Transforms and effects work in a space whose origin is the corner of the border box.
  scene::NodePtr apply_effects(const BoxFragment& fragment, Point origin, scene::NodePtr node) {
    const CssBox& box = *fragment.box;
    const style::ComputedStyle& style = box.style();
    const Box whole = snapped(fragment.border_box(origin));
    Matrix matrix;
    if (box.is_transformed()) {
      const bool is_inner = style.transform_box() == transform::ReferenceBox::content_box ||
                            style.transform_box() == transform::ReferenceBox::fill_box;
      const Box reference =
          inset(fragment.border_box({}), is_inner ? fragment.border_padding() : Edges{});
      if (style.backface_visibility() == style::BackfaceVisibility::hidden &&
          shows_back_face(style::transform_in_space(style, reference))) {
        return nullptr;
      }
      matrix = style::parent_from_element(style, reference);
    }
    BoxWithEffects content = with_effects(resources_, fragment, origin, std::move(node));
    return stacking_context(std::move(content.node), translation(whole.origin()) * matrix,
                            std::move(content.effects));
  }

  // Its background, shadows and borders.
  void paint_decorations(const BoxFragment& fragment, Point origin, PaintPhases& phases) {
    const CssBox& box = *fragment.box;
    if (box.style().visibility() != style::Visibility::visible) {
      return;
    }
    Nodes& nodes = box.kind == BoxKind::inline_box ? phases.foreground : phases.backgrounds;
    decorator_.paint_below(fragment, origin, nodes);
    if (box.collapses_borders && box.role == BoxRole::cell) {
      paint_collapsed_borders(fragment.border_box(origin), box.borders, phases.collapsed_borders);
    }
    if (box.kind == BoxKind::bullet) {
      nodes.push_back(paint_bullet(box, fragment.border_box(origin)));
    }
  }

  void paint_children(const BoxFragment& fragment, Point origin, PaintState state,
                      PaintPhases& phases) {
    const CssBox& box = *fragment.box;
    const ClipChain clip{overflow_clip_edge(fragment, origin), state.clips};
    const bool is_root = state.block == nullptr;
    state.clips = box.clips_overflow() ? &clip : state.clips;
    state.fixed_clips = is_root || box.contains_fixed() ? state.clips : state.fixed_clips;
    state.absolute_clips = is_root || box.contains_absolute() ? state.clips : state.absolute_clips;
    state.block = box.kind != BoxKind::inline_box ? &box : state.block;

    PaintPhases cut;
    PaintPhases& target = box.clips_overflow() ? cut : phases;
    if (box.kind == BoxKind::replaced) {
      target.foreground.push_back(
          paint_replaced(resources_, box, areas_of(fragment, origin).content_edge()));
    }
    for (const ChildFragment& child : fragment.children) {
      resources_.budget.task().checkpoint();
      if (const auto* run = std::get_if<TextFragmentPtr>(&child.content)) {
        target.foreground.push_back(
            paint_text_fragment(**run, origin + child.offset, color_glyphs_, resources_.budget));
      } else {
        paint(*std::get<BoxFragmentPtr>(child.content), origin + child.offset, state, target);
      }
    }
    if (box.clips_overflow()) {
      for (Nodes PaintPhases::*phase :
           {&PaintPhases::backgrounds, &PaintPhases::collapsed_borders, &PaintPhases::floats,
            &PaintPhases::foreground, &PaintPhases::outlines}) {
        (phases.*phase).push_back(clipped(group_of(std::move(cut.*phase)), clip.shape.path()));
      }
    }
    if (scene::NodePtr outline = decorator_.outline(fragment, origin)) {
      phases.outlines.push_back(std::move(outline));
    }
    if (scene::NodePtr anchor = anchor_of(box, fragment.border_box(origin))) {
      phases.foreground.push_back(std::move(anchor));
    }
  }

  Resources& resources_;
  ColorGlyphCache& color_glyphs_;
  BoxDecorator decorator_;
};

}  // namespace

scene::NodePtr paint_fragments(Resources& resources, ColorGlyphCache& color_glyphs,
                               const BoxFragment& root, Point origin) {
  const scene::NodePtr node =
      FragmentPainter(resources, color_glyphs, root).paint_stacking_context(root, origin, nullptr);
  return node && blends_with_backdrop(*node) ? stacking_context(make_group({node})) : node;
}

}  // namespace panto::layout
