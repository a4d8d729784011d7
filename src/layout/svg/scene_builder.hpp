#pragma once

#include "layout/coordinates/coordinate_system.hpp"
#include "layout/svg/instance_cache.hpp"
#include "layout/svg/shape.hpp"
#include "layout/svg/use.hpp"
#include "layout/svg_text/text_element.hpp"

namespace panto::layout {

/// The walk over the rendered elements of one set of documents.
class SceneBuilder final : public SubtreeLayout {
 public:
  SceneBuilder(Documents& documents, Budget& budget, ReferenceStack& references);
  SceneBuilder(const SceneBuilder&) = delete;
  SceneBuilder& operator=(const SceneBuilder&) = delete;

  Resources& resources() { return resources_; }

  /// With its transform and effects. Empty for one that is not rendered.
  RenderedElement lay_out_element(const StyledElement& styled);
  /// What the element draws before its transform and effects.
  Content lay_out_content(const StyledElement& styled);
  /// The same, but an element within a `text` gives its own glyphs.
  Content lay_out_in_place(const CoordinateSystem& system);

  RenderedElement lay_out_instance(const StyledElement& root, Position where) override;
  scene::NodePtr lay_out_resource(const StyledElement& resource, Position where) override;
  Content lay_out_in_viewport(const StyledElement& styled, const Viewport& viewport) override;
  scene::NodePtr lay_out_image_root(const StyledElement& root) override;

 private:
  RenderedElement lay_out_displayed(const StyledElement& styled);
  RenderedElement lay_out_child(const dom::Element& child, const StyledElement& parent);
  Content lay_out_children(const StyledElement& parent);
  Content lay_out_switch(const StyledElement& styled);

  Resources resources_;
  InstanceCache instances_{resources_.budget};
  ColorGlyphCache color_glyphs_;
  ShapeLayout shapes_{resources_};
  SvgTextLayout texts_{resources_, color_glyphs_};
  UseLayout uses_{resources_};
};

}  // namespace panto::layout
