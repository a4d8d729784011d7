#include "layout/shaped_text/text_shadow.hpp"

#include <memory>
#include <optional>
#include <utility>

#include "geometry/matrix.hpp"
#include "layout/core/nodes.hpp"
#include "scene/filter.hpp"

namespace panto::layout {
namespace {

std::shared_ptr<const scene::Filter> text_shadow_blur(const scene::Extent& extent,
                                                      double deviation) {
  // Next to nothing of a blur lies beyond three deviations.
  const double reach = 3 * deviation + extent.host_outset;
  const Box region = inflated(extent.box, reach, reach);
  return std::make_shared<const scene::Filter>(
      scene::Filter{region,
                    {{scene::fe::GaussianBlur{{deviation, deviation}},
                      {scene::StandardInput::source_graphic},
                      region,
                      ColorInterpolation::srgb}}});
}

}  // namespace

void append_text_shadows(const StyledElement& styled, std::size_t glyph_count,
                         const DrawSilhouette& draw, std::vector<scene::NodePtr>& nodes) {
  const style::ShadowList& shadows = styled.style.text_shadow();
  styled.task().spend(Limit::glyphs, shadows.size() * glyph_count, styled.position());
  for (auto shadow = shadows.rbegin(); shadow != shadows.rend(); ++shadow) {
    styled.task().checkpoint();
    std::optional<scene::Node> silhouette = make_group(draw(styled.style.resolve(shadow->color)));
    if (!silhouette) {
      return;
    }
    scene::Effects effects;
    if (shadow->blur > 0) {
      effects.filters.push_back(text_shadow_blur(silhouette->content_extent, shadow->blur / 2));
    }
    if (scene::NodePtr node =
            place(std::move(silhouette), translation(shadow->offset), std::move(effects))) {
      nodes.push_back(std::move(node));
    }
  }
}

}  // namespace panto::layout
