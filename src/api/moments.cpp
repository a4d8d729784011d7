#include "api/moments.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "api/framing.hpp"
#include "incremental/retained_scene.hpp"

namespace panto::api {
namespace {

/// Layout keeps the nodes that time has not touched.
bool is_same_scene(const scene::Scene& one, const scene::Scene& other) {
  return one.root == other.root && one.size == other.size && one.background == other.background;
}

}  // namespace

void check_frames(const Frames& frames) {
  if (frames.count < 1 || frames.plays < 0 || !(frames.per_second > 0) ||
      !std::isfinite(frames.per_second)) {
    reject_argument("an animation needs at least one frame, and a rate above 0");
  }
}

void visit_moments(const DocumentState& state, const RenderOptions& options, std::size_t count,
                   const std::function<Time(std::size_t index)>& time_of, Task& task,
                   const MomentVisitor& visit) {
  // Restyling after an edit gives its warnings once, and they belong to the caller.
  const layout::MainDocument& main = state.main_document(task);
  const std::size_t runs = std::min<std::size_t>(count, task.threads());
  TaskOptions terms = task.options();
  terms.threads = task.threads() / static_cast<int>(runs);
  task.for_each(runs, [&](std::size_t run) {
    incremental::RetainedScene retained;
    scene::Scene previous;
    for (std::size_t index = count * run / runs; index < count * (run + 1) / runs; ++index) {
      Task part(terms);
      part.checkpoint();
      const layout::View view = layout_view(
          state, {.viewport = options.viewport, .time = time_of(index), .element = options.element},
          part);
      // A single moment is about to be drawn, and the document keeps its layout for that.
      scene::Scene scene = count == 1 ? state.retained().lay_out(main, view, part)
                                      : retained.lay_out(main, view, part)->scene;
      if (has_area(scene.size) && !is_same_scene(scene, previous)) {
        visit(index, scene, part);
      }
      previous = std::move(scene);
    }
  });
}

}  // namespace panto::api
