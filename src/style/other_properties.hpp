// The properties that browsers and editors know and the property table does not.
#pragma once

#include <cstdint>
#include <string_view>

namespace panto::style {

enum class OtherProperty : std::uint8_t {
  unknown,
  /// Private to one program, such as `-inkscape-font-specification`.
  vendor,
  /// Cannot change a still picture, such as `cursor`.
  without_effect,
  unsupported,
};

/// For a name that the table lacks.
OtherProperty classify_other_property(std::string_view name);

}  // namespace panto::style
