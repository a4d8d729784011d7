#pragma once

#include <span>
#include <vector>

#include "api/framing.hpp"
#include "layout/inspect.hpp"

namespace panto::api {

struct Survey {
  /// The size that the document was laid out at.
  Size host;
  Framing framing;
  /// One for each element.
  std::vector<layout::Placement> placements;
};

/// Where elements lie in the picture that `options` describe, and with what styles.
Survey survey(const DocumentState& state, std::span<const Element> elements,
              const RenderOptions& options, Task& task);

}  // namespace panto::api
