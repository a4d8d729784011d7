#include "layout/box_paint/box_effects.hpp"

#include <algorithm>
#include <utility>
#include <variant>

#include "geometry/matrix.hpp"
#include "layout/box_paint/areas.hpp"
#include "layout/effects/backdrop.hpp"
#include "layout/effects/effects.hpp"

namespace panto::layout {

bool has_mask(const style::ComputedStyle& style) {
  return std::ranges::any_of(style.mask_image(), [](const style::Image& image) {
    return !std::holds_alternative<std::monostate>(image);
  });
}

BoxWithEffects with_effects(Resources& resources, const BoxFragment& fragment, Point origin,
                            scene::NodePtr painted) {
  const StyledElement& styled = fragment.box->styled;
  const Box whole = snapped(fragment.border_box(origin));
  const Box border_box = Box::from_size(whole.size());
  BoxAreas areas = areas_of(fragment, origin);
  areas.border_edge.box = border_box;
  areas.margin = fragment.box->margins(0);

  Content content{make_group({backdrop_stand_in(resources, styled, areas.border_edge),
                              place(std::move(painted), translation(-whole.origin()))}),
                  {border_box, border_box}};
  scene::Effects effects = effects_of(resources, styled, content, &areas);
  // Unlike other clips, a clip path hides what lies behind the box from backdrop filters within.
  effects.starts_background =
      effects.starts_background ||
      (content.node && awaits_backdrop(*content.node) && !styled.style.clip_path().is_none());
  return {std::move(content.node), std::move(effects)};
}

}  // namespace panto::layout
