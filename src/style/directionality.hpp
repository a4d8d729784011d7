#pragma once

#include <optional>
#include <string_view>

#include "css/work_meter.hpp"
#include "dom/element.hpp"

namespace panto::style {

/// "ltr" or "rtl" (HTML Standard, section 3.2.6.4); nothing for an element that takes its parent's.
std::optional<std::string_view> own_directionality(const dom::Element& element,
                                                   css::WorkMeter& work);

}  // namespace panto::style
