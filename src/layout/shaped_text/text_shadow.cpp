#include "layout/shaped_text/text_shadow.hpp"

#include <optional>
#include <utility>

#include "geometry/matrix.hpp"

namespace panto::layout {

void append_text_shadows(const StyledElement& styled, std::size_t glyph_count,
                         const DrawSilhouette& draw, Nodes& nodes) {
  const style::ShadowList& shadows = styled.style.text_shadow();
  styled.task().spend(Limit::glyphs, shadows.size() * glyph_count, styled.position());
  for (auto shadow = shadows.rbegin(); shadow != shadows.rend(); ++shadow) {
    styled.task().checkpoint();
    std::optional<scene::Node> silhouette = make_group(draw(styled.style.resolve(shadow->color)));
    if (!silhouette) {
      return;
    }
    scene::Effects blur = shadow_blur(silhouette->content_extent, shadow->blur / 2);
    nodes.push_back(place(std::move(silhouette), translation(shadow->offset), std::move(blur)));
  }
}

}  // namespace panto::layout
