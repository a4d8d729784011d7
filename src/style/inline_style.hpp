#pragma once

#include <string>
#include <string_view>

namespace panto::style {

/// The text of a `style` attribute with one property set anew, or taken out if `value` is empty.
/// The value may end in "!important". Fails with `invalid_argument` if it is not valid.
std::string with_declaration(std::string_view style_text, std::string_view name,
                             std::string_view value);

}  // namespace panto::style
