#include "layout/box_paint/stacking.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <variant>
#include <vector>

#include "geometry/matrix.hpp"
#include "layout/box_paint/anchors.hpp"
#include "layout/box_paint/areas.hpp"
#include "layout/box_paint/borders.hpp"
#include "layout/box_paint/box_decorations.hpp"
#include "layout/box_paint/box_effects.hpp"
#include "layout/box_paint/box_transform.hpp"
#include "layout/box_paint/leaves.hpp"
#include "layout/box_paint/planes.hpp"
#include "layout/box_paint/text_fragment.hpp"
#include "layout/box_paint/widgets.hpp"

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
  /// Instead of a node, for a box with planes of its own in a 3D rendering context.
  Planes planes;
};

// The overflow clips around a box, up to its stacking context; the innermost first.
struct ClipChain {
  RoundedBox shape;
  const ClipChain* outer = nullptr;
};

struct PaintState {
  /// Those of the nearest stacking context.
  std::vector<StackedBox>* stacked = nullptr;
  /// The nearest box that is not inline; null around the root.
  const CssBox* block = nullptr;
  const ClipChain* clips = nullptr;
  /// Absolute and fixed boxes escape the clips that lie within their containing blocks.
  const ClipChain* absolute_clips = nullptr;
  const ClipChain* fixed_clips = nullptr;
  EnclosingBoxes around;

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

bool is_stacking_context(const CssBox& box, const PaintState& state) {
  const style::ComputedStyle& style = box.style();
  return has_z_index(box, *state.block) || box.contains_fixed() || is_grouped(box) ||
         style.position() == Positioning::fixed || style.position() == Positioning::sticky ||
         hides_back_face(box, state.around) ||
         style.will_change().names_any({"position", "clip-path", "mask", "mask-image", "isolation",
                                        "mix-blend-mode", "view-transition-name"}) ||
         (style.will_change().names_any({"z-index"}) &&
          (box.is_positioned() || state.block->has_items()));
}

scene::NodePtr flatten(std::vector<StackedBox> layers) {
  Nodes nodes;
  for (StackedBox& layer : layers) {
    nodes.push_back(std::move(layer.node));
  }
  return group_of(std::move(nodes));
}

// The layers of a box that preserves 3D. Each run of those that stay in its plane makes one plane.
Planes planes_of(std::vector<StackedBox> layers, bool hides_back) {
  Planes planes;
  Nodes run;
  const auto end_run = [&] {
    planes.push_back({group_of(std::exchange(run, {})), {}, hides_back});
  };
  for (StackedBox& layer : layers) {
    if (layer.planes.empty()) {
      run.push_back(std::move(layer.node));
    } else {
      end_run();
      planes.insert(planes.end(), layer.planes.begin(), layer.planes.end());
    }
  }
  end_run();
  std::erase_if(planes, [](const PlaneInSpace& plane) { return !plane.node; });
  return planes;
}

// Collapsed borders belong to the table, so they stay behind when a row or a cell is transformed.
void paint_cell_borders(const BoxFragment& table, Point origin, Nodes& nodes) {
  for_each_cell(table, origin, [&](const BoxFragment& cell, Point corner) {
    if (cell.box->style().visibility() == style::Visibility::visible) {
      paint_collapsed_borders(cell.border_box(corner), cell.box->borders, nodes);
    }
  });
}

class FragmentPainter {
 public:
  FragmentPainter(Resources& resources, ColorGlyphCache& color_glyphs, const BoxFragment& root)
      : resources_(resources),
        color_glyphs_(color_glyphs),
        decorator_(resources, color_glyphs, root) {}

  // What a stacking context holds, from back to front and without its own transform and effects.
  std::vector<StackedBox> paint_layers(const BoxFragment& fragment, Point origin,
                                       const PaintState& outer) {
    std::vector<StackedBox> layers;
    PaintPhases own;
    paint_decorations(fragment, origin, own);
    PaintPhases content;
    paint_children(fragment, origin,
                   {.stacked = &layers, .block = outer.block, .around = outer.around}, content);

    std::ranges::stable_sort(layers, {}, &StackedBox::z_index);
    const auto above = std::ranges::lower_bound(layers, 0, {}, &StackedBox::z_index);
    layers.insert(above, {.node = flatten(std::move(content))});
    layers.insert(layers.begin(), {.node = flatten(std::move(own))});
    return layers;
  }

 private:
  void paint(const BoxFragment& fragment, Point origin, PaintState state, PaintPhases& phases) {
    const CssBox& box = *fragment.box;
    require_stack_room(box.position());
    state.clips = state.clips_of(box);
    if (box.is_positioned() || is_stacking_context(box, state)) {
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
    scene::NodePtr node;
    if (is_stacking_context(box, state)) {
      Planes planes = paint_in_space(fragment, origin, state);
      if (has_own_plane(box, state.around)) {
        (*state.stacked)[index].planes = std::move(planes);
        return;
      }
      node = project(planes, resources_.budget, box.position());
    } else {
      node = paint_atomically(fragment, origin, state);
    }
    for (const ClipChain* clip = state.clips; clip != nullptr; clip = clip->outer) {
      resources_.budget.count_instances(1, box.position());
      node = clipped(std::move(node), clip->shape.path());
    }
    (*state.stacked)[index].node = std::move(node);
  }

  // A stacking context with its transform and effects: one plane, unless it preserves 3D. Both work
  // in a space whose origin is the corner of the border box.
  Planes paint_in_space(const BoxFragment& fragment, Point origin, const PaintState& state) {
    const CssBox& box = *fragment.box;
    const Point corner = snapped(fragment.border_box(origin)).origin();
    const transform::Matrix3d parent_from_box =
        transform::to_3d(translation(corner)) *
        box_transform(fragment, origin, state.around).product();
    const bool hides_back = hides_back_face(box, state.around);
    std::vector<StackedBox> layers = paint_layers(fragment, origin, state);
    if (!preserves_3d(box)) {
      BoxWithEffects content =
          with_effects(resources_, fragment, origin, flatten(std::move(layers)));
      return {{stacking_context(std::move(content.node), {}, std::move(content.effects)),
               parent_from_box, hides_back}};
    }
    Planes planes = planes_of(std::move(layers), hides_back);
    resources_.budget.count_instances(planes.size(), box.position());
    const auto blends = [](const PlaneInSpace& plane) { return blends_with_backdrop(*plane.node); };
    // As in Chromium, a child that blends needs a flat backdrop, and so flattens its parent.
    if (std::ranges::any_of(planes, blends)) {
      const scene::NodePtr flat = project(planes, resources_.budget, box.position());
      planes = {{stacking_context(make_group({flat})), {}, hides_back}};
    }
    const transform::Matrix3d matrix = parent_from_box * transform::to_3d(translation(-corner));
    for (PlaneInSpace& plane : planes) {
      plane.outer_from_plane = matrix * plane.outer_from_plane;
    }
    return planes;
  }

  // Its background, shadows and borders.
  void paint_decorations(const BoxFragment& fragment, Point origin, PaintPhases& phases) {
    const CssBox& box = *fragment.box;
    if (box.style().visibility() != style::Visibility::visible) {
      return;
    }
    Nodes& nodes = box.kind == BoxKind::inline_box ? phases.foreground : phases.backgrounds;
    decorator_.paint_below(fragment, origin, nodes);
    if (box.kind == BoxKind::bullet) {
      nodes.push_back(paint_bullet(box, fragment.border_box(origin)));
    } else if (box.widget) {
      paint_widget(fragment, origin, nodes);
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
    state.around = state.around.within(fragment, origin);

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
    if (box.kind == BoxKind::table && box.collapses_borders) {
      paint_cell_borders(fragment, origin, target.collapsed_borders);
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
      flatten(FragmentPainter(resources, color_glyphs, root).paint_layers(root, origin, {}));
  return node && blends_with_backdrop(*node) ? stacking_context(make_group({node})) : node;
}

}  // namespace panto::layout
