// CSS filter functions as the primitives that define them (Filter Effects Level 1, section 13),
// and the parts that primitives share with them.
#pragma once

#include "scene/filter.hpp"
#include "style/properties/effects.hpp"

namespace panto::layout {

// `input` holds all that the function's input paints.

scene::Filter simple_filter(const style::SimpleFilter& function, const Box& input);
scene::Filter shadow_filter(const style::Shadow& shadow, const Color& color, const Box& input);

scene::fe::ColorMatrix saturation_matrix(double amount);
scene::fe::ColorMatrix hue_rotation_matrix(double degrees);
scene::fe::ColorMatrix luminance_to_alpha_matrix();

struct DropShadow {
  Size deviation;
  Point offset;
  Color color;
};

/// Adds the primitives that feDropShadow stands for. `like` gives their input, subregion and
/// colour space.
void append_drop_shadow(scene::Filter& filter, const DropShadow& shadow,
                        const scene::FilterPrimitive& like);

}  // namespace panto::layout
