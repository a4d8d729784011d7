#include "layout/box_tree/controls/theme.hpp"

#include "style/properties/compute_context.hpp"

namespace panto::layout {
namespace {

constexpr float disabled_alpha = 0.3F;

constexpr ControlTheme light_theme{.field = color_from_hex(0xffffff),
                                   .field_border = color_from_hex(0x767676),
                                   .button = color_from_hex(0xefefef),
                                   .button_border = color_from_hex(0x767676),
                                   .outset_border = color_from_hex(0x000000),
                                   .track = color_from_hex(0xefefef),
                                   .accent = color_from_hex(0x0075ff),
                                   .icon = color_from_hex(0x000000)};

constexpr ControlTheme light_disabled_theme{
    .field = color_from_hex(0xf5f5f5, 0.68F),
    .field_border = color_from_hex(0x767676, disabled_alpha),
    .button = color_from_hex(0xf5f5f5, 0.68F),
    .button_border = color_from_hex(0x767676, disabled_alpha),
    .outset_border = color_from_hex(0x767676, disabled_alpha),
    .track = color_from_hex(0xefefef, disabled_alpha),
    .accent = color_from_hex(0xcbcbcb),
    .icon = color_from_hex(0x000000, 0)};

constexpr ControlTheme dark_theme{.field = color_from_hex(0x3b3b3b),
                                  .field_border = color_from_hex(0x858585),
                                  .button = color_from_hex(0x6b6b6b),
                                  .button_border = color_from_hex(0x6b6b6b),
                                  .outset_border = color_from_hex(0xffffff),
                                  .track = color_from_hex(0x3b3b3b),
                                  .accent = color_from_hex(0x99c8ff),
                                  .icon = color_from_hex(0xffffff)};

constexpr ControlTheme dark_disabled_theme{
    .field = color_from_hex(0x3b3b3b, disabled_alpha),
    .field_border = color_from_hex(0x626262),
    .button = color_from_hex(0x131313, disabled_alpha),
    .button_border = color_from_hex(0x626262),
    .outset_border = color_from_hex(0xc3c3c3, disabled_alpha),
    .track = color_from_hex(0x3b3b3b),
    .accent = color_from_hex(0x757575),
    .icon = color_from_hex(0xffffff, 0)};

}  // namespace

const ControlTheme& theme_of(const StyledElement& styled, bool is_disabled) {
  const style::ComputeContext& context = styled.document.sampler().compute_context();
  if (style::ElementValueResolver(styled.style, styled.style, context).is_dark()) {
    return is_disabled ? dark_disabled_theme : dark_theme;
  }
  return is_disabled ? light_disabled_theme : light_theme;
}

}  // namespace panto::layout
