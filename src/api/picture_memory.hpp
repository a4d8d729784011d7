// Charges `Limit::memory_bytes` for the pictures that a call holds until it ends, before they are
// made. Layers and filters count themselves.
#pragma once

#include "api/framing.hpp"
#include "panto/output.hpp"

namespace panto::api {

/// A band on each thread.
void charge_bands(PixelSize size, Task& task);

/// An `Image` for the caller.
void charge_image(PixelSize size, Task& task);

/// The bands, and all that the encoder keeps.
void charge_still(PixelSize size, const Encoding& encoding, Task& task);

/// On each thread a frame, the one before it, and what encoding their difference takes.
void charge_film(PixelSize size, int frames, const Encoding& encoding, Task& task);

}  // namespace panto::api
