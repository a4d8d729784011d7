// The kinds of element that the renderer tells apart.
#pragma once

#include <cstdint>
#include <string_view>

namespace panto::dom {

enum class Namespace : std::uint8_t { none, svg, html, mathml, xlink, xml, other };

/// A tag also tells the namespace.
enum class Tag : std::uint8_t {
  /// Any other name, in any namespace.
  unknown,
#define PANTO_TAG(id, ...) id,
#include "dom/tags.def"
};

/// The tag of a local name, which is case-sensitive.
Tag find_tag(Namespace space, std::string_view name);

constexpr bool is_shape(Tag tag) {
  return tag >= Tag::path && tag <= Tag::polygon;
}
constexpr bool is_filter_primitive(Tag tag) {
  return tag >= Tag::fe_blend && tag <= Tag::fe_turbulence;
}
constexpr bool is_animation(Tag tag) {
  return tag >= Tag::animate && tag <= Tag::set;
}
constexpr bool is_math_token(Tag tag) {
  return tag >= Tag::math_mi && tag <= Tag::math_mtext;
}

}  // namespace panto::dom
