// The attributes of conditional processing (SVG 2, section 5.7).
#pragma once

#include <span>
#include <string>

#include "dom/element.hpp"

namespace panto::dom {

/// Whether `requiredExtensions` and `systemLanguage` allow the element, for a user who reads
/// `languages`.
bool passes_conditions(const Element& element, std::span<const std::string> languages);

}  // namespace panto::dom
