#include "css/values/reader.hpp"

namespace panto::css {

const ValueResolver& ParserContext::value_resolver() {
  static const ValueResolver defaults;
  is_relative_ = true;
  return value_resolver_ != nullptr ? *value_resolver_ : defaults;
}

}  // namespace panto::css
