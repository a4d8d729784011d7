#pragma once

#include <cstdint>

namespace panto::style {

/// From the weakest to the strongest, for declarations that are not important. The last three are
/// all the author's.
enum class DeclarationOrigin : std::uint8_t {
  user_agent,
  user,
  presentation_attribute,
  author,
  style_attribute,
};

}  // namespace panto::style
