// From the caller's options to a scene that lies on a canvas.
#pragma once

#include "api/document_state.hpp"
#include "layout/layout.hpp"
#include "paint/view.hpp"
#include "panto/options.hpp"
#include "scene/node.hpp"

namespace panto::api {

/// Whether it is above 0 both ways, and finite.
bool has_area(Size size);

/// Fails for options that make no sense.
layout::View layout_view(const DocumentState& state, const RenderOptions& options, Task& task);

/// It may have no area.
Size natural_size(const DocumentState& state, const RenderOptions& options, Task& task);

struct Framing {
  Size picture;
  Size canvas;
  Matrix canvas_from_host;
};

/// For a scene that came out at `host` size. Where that has no area, neither has the picture.
Framing frame(const DocumentState& state, const RenderOptions& options, Size host, Task& task);

/// Ready to paint.
struct Drawing {
  scene::Scene scene;
  Framing framing;
  paint::OutputView view;
};

enum class Medium { pixels, vectors };

/// Fails with `invalid_size` if the document has no area.
Drawing prepare_drawing(const DocumentState& state, const RenderOptions& options, Task& task,
                        Medium medium = Medium::pixels);
/// The same for the scene of `layout_view`.
Drawing drawing_of(scene::Scene scene, const DocumentState& state, const RenderOptions& options,
                   Task& task);

struct PixelSize {
  int width = 0;
  int height = 0;
};

/// Rounds up, and fails for a size that is impossible or past the limit.
PixelSize whole_pixels(Size canvas, const Task& task);

}  // namespace panto::api
