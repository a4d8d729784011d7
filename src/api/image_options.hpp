// What stills and films ask of the caller's encoding.
#pragma once

#include "api/framing.hpp"
#include "panto/output.hpp"

namespace panto::api {

/// Fails with `invalid_argument`.
void check_encoding(const Encoding& encoding);

/// Fails with `invalid_size` for a picture that is too large for the format.
void require_fit(PixelSize size, ImageFormat format);

}  // namespace panto::api
