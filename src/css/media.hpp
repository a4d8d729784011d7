#pragma once

#include "css/condition.hpp"
#include "css/values/unit.hpp"
#include "panto/geometry.hpp"
#include "panto/options.hpp"

namespace panto::css {

/// What media queries can tell apart. In all else the medium is a desktop browser's screen, with
/// default preferences and without scripts.
struct Medium {
  Size viewport;
  double dots_per_pixel = 1;
  ColorScheme color_scheme = ColorScheme::light;
  /// For relative units; null for the defaults.
  const ValueResolver* value_resolver = nullptr;
};

/// Media Queries Level 4. A query that does not parse is false, and an empty list is true.
bool matches_media(TokenSpan queries, const Medium& medium);
/// The inside of `media()`: a condition, or one feature without its parentheses.
Truth test_media(Cursor condition, const Medium& medium);

}  // namespace panto::css
