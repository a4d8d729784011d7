#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>

#include "incremental/retained_picture.hpp"
#include "incremental/retained_scene.hpp"
#include "paint/raster.hpp"

namespace panto::incremental {

/// The pixels that a scene is painted on, and how it lies on them.
struct Surface {
  paint::OutputView view;
  int width = 0;
  int height = 0;

  bool operator==(const Surface&) const = default;
};

/// All that a document keeps between calls: one scene and one picture. Any number of threads may
/// lay out and paint at once. One of them takes what is kept for the length of its work; the others
/// start from nothing rather than wait.
class Retained {
 public:
  /// As `layout::lay_out`. Calls for the view of the latest share its scene.
  scene::Scene lay_out(const layout::MainDocument& document, const layout::View& view, Task& task);

  /// As `paint::paint_bands`. The picture is kept once the same surface is asked for twice in a
  /// row.
  void paint_bands(const scene::Scene& scene, const Surface& surface, Task& task,
                   const std::function<void(const paint::Band&)>& receive);
  /// Has the next picture kept, if it is of this surface.
  void expect(const Surface& surface);

  // No other call may be in progress during these.

  /// `rules` are those of the document before the edit, which must not be of a style sheet.
  void note_edit(const Edit& edit, const css::Rules& rules);
  void forget_layout();

 private:
  /// Null if the picture is not to be kept.
  std::unique_ptr<RetainedPicture> take_picture(const Surface& surface);

  std::mutex mutex_;
  std::shared_ptr<const Layout> latest_;
  std::unique_ptr<RetainedScene> scene_;
  std::optional<Surface> expected_;
  /// Of `expected_`, or null.
  std::unique_ptr<RetainedPicture> picture_;
};

}  // namespace panto::incremental
