// Painting the frames of a film.
#pragma once

#include "api/document_state.hpp"
#include "api/framing.hpp"
#include "incremental/retained_picture.hpp"
#include "incremental/retained_scene.hpp"
#include "panto/options.hpp"

namespace panto::api {

/// Redoes only what differs from the frame that it showed last. It belongs to one thread at a time.
class FramePainter {
 public:
  /// `options` fix the picture's size. The state must outlive the painter.
  FramePainter(const DocumentState& state, RenderOptions options, PixelSize size);

  /// Returns a box outside which no pixel has changed.
  PixelBox show(double seconds, Task& task);
  ConstBitmapView pixels() const { return picture_.pixels(); }

 private:
  const DocumentState& state_;
  RenderOptions options_;
  incremental::RetainedScene scene_;
  incremental::RetainedPicture picture_;
};

}  // namespace panto::api
