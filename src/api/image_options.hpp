// What stills and films ask of the caller's encoding.
#pragma once

#include "api/framing.hpp"
#include "panto/output.hpp"

namespace panto::api {

/// JPEG holds the resolution in 16 bits.
constexpr bool is_recordable_dpi(Size dpi) {
  return dpi.width >= 1 && dpi.height >= 1 && dpi.width <= 65'535 && dpi.height <= 65'535;
}

/// Fails with `invalid_argument`.
void check_encoding(const Encoding& encoding);

/// Fails with `invalid_size` for a picture that is too large for the format.
void require_fit(PixelSize size, ImageFormat format);

}  // namespace panto::api
