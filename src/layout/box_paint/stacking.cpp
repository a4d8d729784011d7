#include "layout/box_paint/stacking.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/box_paint/borders.hpp"
#include "layout/box_paint/text_fragment.hpp"
#include "layout/box_tree/list_marker.hpp"
#include "layout/core/nodes.hpp"
#include "layout/effects/effects.hpp"
#include "layout/formatting/positioned.hpp"
#include "layout/formatting/replaced.hpp"
#include "style/properties/placement.hpp"

namespace panto::layout::html {
namespace {

using style::Positioning;

// What is painted in the flow of one box that is painted as a whole.
struct PaintPhases {
  Nodes backgrounds;
  Nodes shared_borders;
  Nodes inlines;
};

// A box that is lifted out of the flow's order.
struct StackingLayer {
  int z = 0;
  scene::NodePtr node;
};
using Stack = std::vector<StackingLayer>;

// The overflow clips around a place, up to its stacking context; the innermost first.
struct ClipChain {
  RoundedBox shape;
  const ClipChain* outer = nullptr;
};

struct Anchor {
  Box padding_box;
  const ClipChain* clips = nullptr;
};

struct PaintState {
  Stack* stack = nullptr;
  const ClipChain* clips = nullptr;
  /// The containing blocks of absolute and of fixed boxes.
  Anchor absolute;
  Anchor fixed;
  /// The nearest box that is not inline, and its content box.
  const CssBox* block = nullptr;
  Box content;
};

scene::NodePtr group_of(Nodes nodes) {
  std::erase(nodes, nullptr);
  return nodes.size() == 1 ? nodes.front() : place(make_group(std::move(nodes)));
}

scene::NodePtr flatten(PaintPhases phases) {
  return group_of({group_of(std::move(phases.backgrounds)),
                   group_of(std::move(phases.shared_borders)),
                   group_of(std::move(phases.inlines))});
}

// CSS Transforms Level 1, section 1.2: not plain inline boxes.
bool is_transformed(const CssBox& box) {
  return box.kind != BoxKind::inline_box && style::is_transformed(box.style());
}

bool contains_fixed(const CssBox& box) {
  return is_transformed(box) || !box.style().filter().empty();
}

bool is_positioned(const CssBox& box) {
  return box.style().position() != Positioning::in_flow;
}

bool has_own_z(const CssBox& box, const CssBox& parent) {
  return box.style().z_index() && (is_positioned(box) || parent.kind == BoxKind::flex);
}

bool is_stacking_context(const CssBox& box, const CssBox& parent) {
  const style::ComputedStyle& style = box.style();
  return has_own_z(box, parent) || contains_fixed(box) || style.opacity() < 1 ||
         style.position() == Positioning::fixed || style.position() == Positioning::sticky ||
         style.mix_blend_mode() != BlendMode::normal ||
         style.isolation() == style::Isolation::isolate || !style.clip_path().is_none() ||
         style.has(style::Property::mask_image);
}

class FragmentPainter {
 public:
  explicit FragmentPainter(Context& context) : context_(context) {}

  // A box with all that is lifted within it. The caller applies its transform and effects.
  scene::NodePtr paint_context(const Fragment& fragment, Point origin, PaintState around) {
    Stack stack;
    around.stack = &stack;
    around.clips = around.absolute.clips = around.fixed.clips = nullptr;
    PaintPhases own;
    paint_box(fragment, origin, own);
    PaintPhases content;
    paint_children(fragment, origin, around, content);

    std::ranges::stable_sort(stack, {}, &StackingLayer::z);
    const auto above = std::ranges::lower_bound(stack, 0, {}, &StackingLayer::z);
    Nodes nodes{flatten(std::move(own))};
    std::ranges::transform(stack.begin(), above, std::back_inserter(nodes), &StackingLayer::node);
    nodes.push_back(flatten(std::move(content)));
    std::ranges::transform(above, stack.end(), std::back_inserter(nodes), &StackingLayer::node);
    return group_of(std::move(nodes));
  }

 private:
  void paint(const Fragment& fragment, Point origin, const PaintState& around,
             PaintPhases& phases) {
    require_stack_room(fragment.box->position());
    context_.task().checkpoint();
    const CssBox& box = *fragment.box;
    if (fragment.kind == Fragment::Kind::text) {
      phases.inlines.push_back(paint_text(context_, fragment, origin));
      return;
    }
    if (fragment.kind == Fragment::Kind::placeholder) {
      paint_absolute(box, origin, around, phases);
      return;
    }
    origin = origin + relative_shift(box, around.content.size());
    if (is_positioned(box) || is_stacking_context(box, *around.block)) {
      lift(fragment, origin, around);
    } else if (box.role == BoxRole::atomic) {
      phases.inlines.push_back(paint_whole(fragment, origin, around));
    } else {
      paint_box(fragment, origin, phases);
      paint_children(fragment, origin, around, phases);
    }
  }

  void paint_absolute(const CssBox& box, Point corner, PaintState around, PaintPhases& phases) {
    const Anchor anchor =
        box.style().position() == Positioning::fixed ? around.fixed : around.absolute;
    const Fragment::Child placed =
        place_absolute(context_, box, anchor.padding_box, {corner, around.block, around.content});
    around.clips = anchor.clips;
    paint(*placed.fragment, placed.offset, around, phases);
  }

  scene::NodePtr paint_whole(const Fragment& fragment, Point origin, const PaintState& around) {
    PaintPhases phases;
    paint_box(fragment, origin, phases);
    paint_children(fragment, origin, around, phases);
    return flatten(std::move(phases));
  }

  void lift(const Fragment& fragment, Point origin, const PaintState& around) {
    const CssBox& box = *fragment.box;
    // The place is taken first, so that what is lifted from within the box comes after it.
    const std::size_t place = around.stack->size();
    around.stack->push_back({has_own_z(box, *around.block) ? *box.style().z_index() : 0, nullptr});
    scene::NodePtr node =
        is_stacking_context(box, *around.block)
            ? apply_effects(fragment, origin, paint_context(fragment, origin, around))
            : paint_whole(fragment, origin, around);
    for (const ClipChain* clip = around.clips; clip != nullptr; clip = clip->outer) {
      context_.count_instances(1, box.position());
      node = clipped(std::move(node), clip->shape.path());
    }
    (*around.stack)[place].node = std::move(node);
  }

  // Transforms and effects work in a space whose origin is the corner of the border box.
  scene::NodePtr apply_effects(const Fragment& fragment, Point origin, scene::NodePtr node) {
    const CssBox& box = *fragment.box;
    const style::ComputedStyle& style = box.style();
    const Box whole = snapped(translation(origin) * Box::from_size(fragment.size));
    const Box border_box = Box::from_size(whole.size());
    Matrix matrix;
    if (is_transformed(box)) {
      const bool is_inner = style.transform_box() == transform::ReferenceBox::content_box ||
                            style.transform_box() == transform::ReferenceBox::fill_box;
      const Box reference =
          inset(Box::from_size(fragment.size), is_inner ? fragment.border_padding() : Edges{});
      if (style.backface_visibility() == style::BackfaceVisibility::hidden &&
          style::shows_back_face(style, reference)) {
        return nullptr;
      }
      matrix = style::parent_from_element(style, reference);
    }
    Content content{make_group({place(std::move(node), translation(-whole.origin()))}),
                    {border_box, border_box}};
    scene::Effects effects = effects_of(context_, box.styled, content);
    return stacking_context(std::move(content.node), translation(whole.origin()) * matrix,
                            std::move(effects));
  }

  void paint_box(const Fragment& fragment, Point origin, PaintPhases& phases) {
    const CssBox& box = *fragment.box;
    if (box.style().visibility() != style::Visibility::visible) {
      return;
    }
    Nodes& nodes = box.kind == BoxKind::inline_box ? phases.inlines : phases.backgrounds;
    paint_background(context_, fragment, border_shape(fragment, origin), nodes);
    if (!box.collapses_borders) {
      paint_borders(fragment, origin, nodes);
    } else if (box.role == BoxRole::cell) {
      paint_borders(fragment, origin, phases.shared_borders);
    }
    if (box.kind == BoxKind::bullet) {
      nodes.push_back(
          paint_bullet(context_, box, translation(origin) * Box::from_size(fragment.size)));
    }
  }

  void paint_children(const Fragment& fragment, Point origin, PaintState around,
                      PaintPhases& phases) {
    const CssBox& box = *fragment.box;
    const Box whole = translation(origin) * Box::from_size(fragment.size);
    const ClipChain clip{border_shape(fragment, origin).inset_by(fragment.border), around.clips};
    if (box.clips_overflow()) {
      around.clips = &clip;
    }
    if (box.kind != BoxKind::inline_box) {
      around.block = &box;
      around.content = inset(whole, fragment.border_padding());
    }
    const Anchor anchor{inset(whole, fragment.border), around.clips};
    const bool is_root = around.fixed.padding_box.is_empty();
    around.fixed = is_root || contains_fixed(box) ? anchor : around.fixed;
    around.absolute =
        is_root || contains_fixed(box) || is_positioned(box) ? anchor : around.absolute;

    PaintPhases cut;
    PaintPhases& target = box.clips_overflow() ? cut : phases;
    if (box.kind == BoxKind::replaced) {
      scene::NodePtr content = paint_replaced(context_, box, snapped(around.content));
      const bool is_image = box.picture != nullptr;
      target.inlines.push_back(is_image ? clipped(std::move(content), clip.shape.path()) : content);
    }
    for (const Fragment::Child& child : fragment.children) {
      paint(*child.fragment, origin + child.offset, around, target);
    }
    if (box.clips_overflow()) {
      for (Nodes PaintPhases::*phase :
           {&PaintPhases::backgrounds, &PaintPhases::shared_borders, &PaintPhases::inlines}) {
        (phases.*phase).push_back(clipped(group_of(std::move(cut.*phase)), clip.shape.path()));
      }
    }
  }

  Context& context_;
};

}  // namespace

scene::NodePtr paint_root(Context& context, const Fragment& root, Point origin) {
  scene::NodePtr node = FragmentPainter(context).paint_context(root, origin, {});
  return node && blends_with_backdrop(*node) ? stacking_context(make_group({node})) : node;
}

}  // namespace panto::layout::html
