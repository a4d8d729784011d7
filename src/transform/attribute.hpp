#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "transform/list.hpp"

namespace panto::transform {

/// One function of the attribute's grammar, as section 7.3 maps it. Nothing for a name that the
/// grammar lacks, or the wrong number of arguments.
std::optional<Function> make_attribute_function(std::string_view name,
                                                std::span<const double> arguments);

}  // namespace panto::transform
