#include "layout/effects/effects.hpp"

#include "layout/core/box_model.hpp"
#include "layout/effects/clip.hpp"
#include "layout/effects/mask.hpp"
#include "layout/filter/filters.hpp"

namespace panto::layout {

bool needs_stroke_box(const style::ComputedStyle& style) {
  using style::Property;
  const transform::ReferenceBox box = style.transform_box();
  const bool clips_to_shape = style.has(Property::clip_path) && !style.clip_path().is_none() &&
                              !std::holds_alternative<style::Url>(style.clip_path().source);
  return box == transform::ReferenceBox::stroke_box || box == transform::ReferenceBox::border_box ||
         clips_to_shape || has_outline(style) ||
         (style.has(Property::mask_image) && has_image_mask(style));
}

scene::Effects effects_of(Resources& resources, const StyledElement& styled, const Content& content,
                          const BoxAreas* areas) {
  using style::Property;
  const style::ComputedStyle& style = styled.style;
  scene::Effects effects;
  if (!styled.inherited.is_clip && style.has(Property::filter) && !style.filter().empty()) {
    effects.filters = filters_of(resources, styled, style.filter(), content);
  }
  if (!content.node && effects.filters.empty()) {
    return effects;
  }
  if (style.has(Property::clip_path) || style.has(Property::clip)) {
    effects.clips = clips_of(resources, styled, content.boxes, areas);
    // A clip path makes a stacking context, which matters only to blending inside it.
    effects.isolate = !effects.clips.empty() && content.node && has_blending(*content.node);
  }
  if (styled.inherited.is_clip) {
    return effects;
  }
  if (style.has(Property::mask_image)) {
    effects.masks = masks_of(resources, styled, content.boxes, areas);
  }
  effects.opacity = static_cast<float>(style.opacity());
  effects.blend = style.mix_blend_mode();
  effects.isolate |= style.isolation() == style::Isolation::isolate;
  effects.starts_background = style.enable_background() == style::EnableBackground::start_new;

  return effects;
}

}  // namespace panto::layout
