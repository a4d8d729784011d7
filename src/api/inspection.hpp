#pragma once

#include <span>

#include "api/framing.hpp"
#include "layout/inspect/inspect.hpp"

namespace panto::api {

/// It must not outlive the task that made it.
struct Measurement {
  Framing framing;
  layout::Inspection inspection;
};

/// Where elements lie in the picture that `options` describe, and with what styles.
Measurement measure_elements(const DocumentState& state, std::span<const Element> elements,
                             const RenderOptions& options, Task& task);

}  // namespace panto::api
