// Choosing the moment of an animation that shows most.
#pragma once

#include "api/document_state.hpp"
#include "panto/options.hpp"

namespace panto::api {

/// In seconds; see `Document::poster_time`.
double poster_time(const DocumentState& state, const RenderOptions& options, Task& task);

/// With `Time::poster` turned into seconds, so that the steps of a call do not each search for it.
RenderOptions with_poster_found(const DocumentState& state, RenderOptions options, Task& task);

}  // namespace panto::api
