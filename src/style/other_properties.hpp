// The properties that browsers and editors know and the property table does not.
#pragma once

#include <cstdint>
#include <string_view>

namespace panto::style {

enum class OtherProperty : std::uint8_t {
  /// Browsers drop it too.
  unknown,
  /// Private to one program, such as `-inkscape-font-specification`.
  vendor,
  /// Cannot change a still picture, such as `cursor`.
  without_effect,
  unsupported,
};

/// For a name that the table lacks.
OtherProperty classify_other_property(std::string_view name);

/// Whether an unsupported property with this value is drawn as it would be without it. Editors and
/// snapshot libraries write every property out, mostly with such a value.
bool asks_for_nothing(std::string_view name, std::string_view value);

}  // namespace panto::style
