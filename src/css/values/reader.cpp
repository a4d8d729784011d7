#include "css/values/reader.hpp"

namespace panto::css {

const Surroundings& Scope::surroundings() {
  static const Surroundings defaults;
  is_relative_ = true;
  return surroundings_ != nullptr ? *surroundings_ : defaults;
}

}  // namespace panto::css
