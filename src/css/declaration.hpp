#pragma once

#include <string_view>
#include <vector>

#include "css/token.hpp"

namespace panto::css {

/// A property or descriptor with its value, before any grammar has been applied to that.
struct Declaration {
  /// Case is kept.
  std::string_view name;
  /// Without "!important" and without white space at either end.
  TokenSpan value;
  bool is_important = false;
  /// Of the name.
  Position position;
};

/// An `@font-face` rule.
struct FontFaceRule {
  /// In the order written; of several with one name the last valid one counts.
  std::vector<Declaration> descriptors;
  Position position;
};

}  // namespace panto::css
