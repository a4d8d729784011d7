// Cropping and padding: which part of a document makes the picture. Boxes are in the host's space.
#pragma once

#include "api/document_state.hpp"
#include "geometry/box.hpp"
#include "panto/options.hpp"
#include "scene/node.hpp"

namespace panto::api {

/// Whether the picture is anything but the document's viewport. The document is then laid out at
/// its natural size, to which the crop and the padding refer.
bool is_cropped(const RenderOptions& options);

/// What the picture shows of a document that came out at `host` size. It has an area.
Box shown_box(const DocumentState& state, const RenderOptions& options, Size host, Task& task);

/// The size of `shown`, where all of `host` has the size `whole`.
Size share_of(Size whole, const Box& shown, Size host);

/// The natural size, with the crop and the padding.
Size cropped_size(const DocumentState& state, const RenderOptions& options, Task& task);

/// The same for every frame.
Crop crop_of_film(const DocumentState& state, const Frames& frames, const RenderOptions& options,
                  Task& task);

/// Keeps what lies outside the viewport out of the padding.
void hide_overflow(scene::Scene& scene, const RenderOptions& options);

}  // namespace panto::api
