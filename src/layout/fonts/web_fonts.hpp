#pragma once

#include <memory>

#include "base/resource_gate.hpp"
#include "style/cascade.hpp"
#include "text/font_set.hpp"

namespace panto::layout {

/// The library's fonts, with those of the document's @font-face rules on top. Loads none of them.
std::shared_ptr<const text::FontSet> make_font_set(const style::Cascade& cascade,
                                                   std::shared_ptr<const text::FontLibrary> library,
                                                   const ResourceGate& gate, Task& task);

}  // namespace panto::layout
