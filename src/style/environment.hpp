#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/source.hpp"
#include "panto/geometry.hpp"
#include "panto/options.hpp"

namespace panto::style {

/// All that styles depend on besides the document.
struct Environment {
  /// In CSS pixels, for media queries and viewport units.
  Size viewport{300, 150};
  /// Pixels to the inch, for absolute units and the `resolution` media feature.
  double dpi = 96;
  ColorScheme color_scheme = ColorScheme::light;
  /// The user's, best first, for `systemLanguage`.
  std::vector<std::string> languages{"en"};
  /// The fragment of the URL that the document was asked for by, for `:target`.
  std::string fragment;
  /// May be null.
  std::shared_ptr<const Source> user_sheet;
};

}  // namespace panto::style
