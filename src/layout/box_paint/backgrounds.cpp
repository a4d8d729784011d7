#include "layout/box_paint/backgrounds.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <variant>

#include "layout/box_paint/borders.hpp"
#include "layout/box_paint/text_fragment.hpp"
#include "layout/resources/css_image.hpp"

namespace panto::layout {
namespace {

using style::BackgroundClip;

class BackgroundPainter {
 public:
  BackgroundPainter(Resources& resources, ColorGlyphCache& color_glyphs,
                    const BoxFragment& fragment, Point origin, const BoxAreas& areas)
      : resources_(resources),
        color_glyphs_(color_glyphs),
        fragment_(fragment),
        style_(fragment.box->style()),
        origin_(origin),
        areas_(areas) {}

  scene::NodePtr paint() {
    const style::CommaList<style::Image>& images = style_.background_image();
    resources_.budget.count_layers(images.size() - 1, fragment_.box->position());
    const BackgroundClip lowest_clip = clip_of(images.size() - 1);
    Nodes layers{masked(
        fill_path(painting_area(lowest_clip).path(), style_.resolve(style_.background_color())),
        lowest_clip)};
    for (std::size_t index = images.size(); index-- > 0;) {
      if (!std::holds_alternative<std::monostate>(images[index])) {
        layers.push_back(place(paint_image(index), {},
                               {.blend = style_.background_blend_mode().repeated(index)}));
      }
    }
    std::erase(layers, nullptr);
    if (layers.size() == 1 && !blends_with_backdrop(*layers.front())) {
      return layers.front();
    }
    // Compositing and Blending Level 1, section 3.4.3: layers blend only with each other.
    return stacking_context(make_group(std::move(layers)));
  }

 private:
  scene::NodePtr paint_image(std::size_t index) {
    const BackgroundClip clip = clip_of(index);
    const RoundedBox painted = painting_area(clip);
    scene::NodePtr tiles =
        lay_out_image_layer(resources_.images, fragment_.box->styled,
                            background_layer(style_, index), positioning_area(index), painted.box);
    return masked(clipped(std::move(tiles), painted.path()), clip);
  }

  bool scrolls_with_content(std::size_t index) const {
    return style_.background_attachment().repeated(index) == style::BackgroundAttachment::local &&
           fragment_.box->clips_overflow() && style_.overflow_x() != style::Overflow::clip;
  }

  // Section 2.5: what scrolls with the content does not reach under the border.
  BackgroundClip clip_of(std::size_t index) const {
    const BackgroundClip clip = style_.background_clip().repeated(index);
    return clip == BackgroundClip::border_box && scrolls_with_content(index)
               ? BackgroundClip::padding_box
               : clip;
  }

  /// How far the children reach beyond the content box, at its bottom and right.
  Edges overflow() const {
    const Box content = inset(fragment_.border_box({}), fragment_.border_padding());
    Box reach = content;
    for (const ChildFragment& child : fragment_.children) {
      if (const auto* inner = std::get_if<BoxFragmentPtr>(&child.content)) {
        reach = united(reach, (*inner)->border_box(child.offset));
      }
    }
    return {.right = reach.right - content.right, .bottom = reach.bottom - content.bottom};
  }

  // CSS Transforms Level 1, section 3: within a transform, `fixed` is `scroll`.
  Box positioning_area(std::size_t index) const {
    const CssBox& box = *fragment_.box;
    if (style_.background_attachment().repeated(index) == style::BackgroundAttachment::fixed &&
        !box.is_within_transform) {
      return Box::from_size(box.styled.document.environment().viewport);
    }
    const Box area = areas_.edge(style_.background_origin().repeated(index)).box;
    return scrolls_with_content(index) ? inset(area, overflow() * -1) : area;
  }

  RoundedBox painting_area(BackgroundClip clip) const {
    if (clip == BackgroundClip::content_box) {
      return areas_.content_edge();
    }
    if (clip == BackgroundClip::padding_box) {
      return areas_.padding_edge();
    }
    // Two soft edges in one place would leave a fringe of the background around the border.
    return clip == BackgroundClip::border_box && areas_.border_edge.is_rounded() &&
                   is_border_opaque()
               ? areas_.border_edge.inset_by(areas_.border * 0.5)
               : areas_.border_edge;
  }

  bool is_border_opaque() const {
    return std::holds_alternative<std::monostate>(style_.border_image_source()) &&
           std::ranges::all_of(all_sides,
                               [&](Side side) { return is_opaque(fragment_.box->borders[side]); });
  }

  // Level 4, section 2.4.
  scene::NodePtr masked(scene::NodePtr layer, BackgroundClip clip) {
    if (!layer || (clip != BackgroundClip::text && clip != BackgroundClip::border_area)) {
      return layer;
    }
    Nodes ink;
    if (clip == BackgroundClip::text) {
      add_text(fragment_, origin_, ink);
    } else {
      add_opaque_borders(ink);
    }
    const scene::Mask mask{place(make_group(std::move(ink))), areas_.border_edge.box,
                           MaskType::alpha};
    return place(std::move(layer), {}, {.masks = {mask}});
  }

  void add_text(const BoxFragment& fragment, Point origin, Nodes& ink) {
    const Position where = fragment.box->position();
    require_stack_room(where);
    resources_.budget.count_instances(fragment.children.size(), where);
    for (const ChildFragment& child : fragment.children) {
      if (const auto* run = std::get_if<TextFragmentPtr>(&child.content)) {
        ink.push_back(
            paint_text_silhouette(**run, origin + child.offset, color_glyphs_, resources_.budget));
      } else if (const BoxFragment& inner = *std::get<BoxFragmentPtr>(child.content);
                 inner.box->role != BoxRole::absolute) {
        add_text(inner, origin + child.offset, ink);
      }
    }
  }

  void add_opaque_borders(Nodes& ink) const {
    Sides<Border> borders = fragment_.box->borders;
    for (const Side side : all_sides) {
      borders[side].color = {0, 0, 0, 1};
    }
    paint_borders(areas_.border_edge, areas_.border, borders, ink);
  }

  Resources& resources_;
  ColorGlyphCache& color_glyphs_;
  const BoxFragment& fragment_;
  const style::ComputedStyle& style_;
  Point origin_;
  BoxAreas areas_;
};

}  // namespace

bool has_background(const style::ComputedStyle& style) {
  return style.resolve(style.background_color()).alpha > 0 || style.background_image().size() > 1 ||
         !std::holds_alternative<std::monostate>(style.background_image().front());
}

scene::NodePtr paint_background(Resources& resources, ColorGlyphCache& color_glyphs,
                                const BoxFragment& fragment, Point origin, const BoxAreas& areas) {
  if (!has_background(fragment.box->style())) {
    return nullptr;
  }
  return BackgroundPainter(resources, color_glyphs, fragment, origin, areas).paint();
}

}  // namespace panto::layout
