#include "style/other_properties.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>

#include "base/strings.hpp"
#include "css/syntax.hpp"

namespace panto::style {
namespace {

// A name also stands for the longer ones that begin with it and a hyphen.
constexpr auto properties_without_effect = std::to_array<std::string_view>({"block-progression",
                                                                            "break",
                                                                            "buffered-rendering",
                                                                            "caret",
                                                                            "color-adjust",
                                                                            "color-profile",
                                                                            "color-rendering",
                                                                            "cursor",
                                                                            "font-smooth",
                                                                            "font-smoothing",
                                                                            "forced-color-adjust",
                                                                            "interpolate-size",
                                                                            "mso",
                                                                            "nav",
                                                                            "orphans",
                                                                            "overflow-anchor",
                                                                            "overscroll-behavior",
                                                                            "page",
                                                                            "pointer-events",
                                                                            "print-color-adjust",
                                                                            "resize",
                                                                            "scroll",
                                                                            "scrollbar",
                                                                            "shape-margin",
                                                                            "shape-padding",
                                                                            "solid-color",
                                                                            "solid-opacity",
                                                                            "speak",
                                                                            "text-size-adjust",
                                                                            "touch-action",
                                                                            "user-drag",
                                                                            "user-select",
                                                                            "view-transition",
                                                                            "widows",
                                                                            "will-change"});

constexpr auto unsupported_properties = std::to_array<std::string_view>({"accent-color",
                                                                         "anchor",
                                                                         "animation-range",
                                                                         "animation-timeline",
                                                                         "appearance",
                                                                         "aspect-ratio",
                                                                         "backdrop-filter",
                                                                         "backface-visibility",
                                                                         "background-attachment",
                                                                         "background-blend-mode",
                                                                         "background-position",
                                                                         "baseline-source",
                                                                         "block-size",
                                                                         "border-block",
                                                                         "border-end",
                                                                         "border-image",
                                                                         "border-inline",
                                                                         "border-start",
                                                                         "box-decoration-break",
                                                                         "caption-side",
                                                                         "clear",
                                                                         "column",
                                                                         "columns",
                                                                         "contain",
                                                                         "container",
                                                                         "content",
                                                                         "corner",
                                                                         "counter",
                                                                         "empty-cells",
                                                                         "field-sizing",
                                                                         "font-language-override",
                                                                         "font-palette",
                                                                         "font-variant-alternates",
                                                                         "grid",
                                                                         "hanging-punctuation",
                                                                         "hyphenate",
                                                                         "hyphens",
                                                                         "image-orientation",
                                                                         "initial-letter",
                                                                         "inline-size",
                                                                         "inset",
                                                                         "justify-items",
                                                                         "justify-self",
                                                                         "line-break",
                                                                         "line-clamp",
                                                                         "list-style-image",
                                                                         "margin-block",
                                                                         "margin-inline",
                                                                         "mask-border",
                                                                         "math",
                                                                         "max-block-size",
                                                                         "max-inline-size",
                                                                         "min-block-size",
                                                                         "min-inline-size",
                                                                         "object-position",
                                                                         "object-view-box",
                                                                         "outline",
                                                                         "overflow-block",
                                                                         "overflow-clip-margin",
                                                                         "overflow-inline",
                                                                         "padding-block",
                                                                         "padding-inline",
                                                                         "path-length",
                                                                         "perspective",
                                                                         "place",
                                                                         "position",
                                                                         "quotes",
                                                                         "ruby",
                                                                         "shape-inside",
                                                                         "shape-outside",
                                                                         "shape-subtract",
                                                                         "text-align-last",
                                                                         "text-autospace",
                                                                         "text-box",
                                                                         "text-combine-upright",
                                                                         "text-decoration-skip",
                                                                         "text-emphasis",
                                                                         "text-justify",
                                                                         "text-spacing",
                                                                         "text-underline-position",
                                                                         "text-wrap",
                                                                         "timeline-scope",
                                                                         "transform-style",
                                                                         "view-timeline"});

template <std::size_t size>
bool lists_property(const std::array<std::string_view, size>& stems, std::string_view name) {
  return std::ranges::any_of(stems, [&](std::string_view stem) {
    return name.starts_with(stem) && (name.size() == stem.size() || name[stem.size()] == '-');
  });
}

}  // namespace

OtherProperty classify_other_property(std::string_view name) {
  if (css::has_vendor_prefix(name)) {
    return OtherProperty::vendor;
  }
  const std::string lower = to_lower(name);
  if (lists_property(properties_without_effect, lower)) {
    return OtherProperty::without_effect;
  }
  return lists_property(unsupported_properties, lower) ? OtherProperty::unsupported
                                                       : OtherProperty::unknown;
}

}  // namespace panto::style
