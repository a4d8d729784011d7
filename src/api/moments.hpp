// Looking at a document at many moments, to learn something before it is drawn.
#pragma once

#include <cstddef>
#include <functional>

#include "api/document_state.hpp"
#include "panto/options.hpp"
#include "scene/node.hpp"

namespace panto::api {

/// Fails for frames that make no sense.
void check_frames(const Frames& frames);

using MomentVisitor = std::function<void(std::size_t index, const scene::Scene& scene, Task& task)>;

/// Lays the document out at its natural size for each of `count` times, a run of them to a thread,
/// and passes on the scenes that have an area. One that repeats the moment before it may be left
/// out. Of `options` only the viewport and the element count. Each moment has the limits to itself,
/// and its warnings are dropped.
void visit_moments(const DocumentState& state, const RenderOptions& options, std::size_t count,
                   const std::function<Time(std::size_t index)>& time_of, Task& task,
                   const MomentVisitor& visit);

}  // namespace panto::api
