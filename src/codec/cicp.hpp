// Colour spaces by the code points of ITU-T H.273, as PNG's cICP chunk and AVIF name them.
#pragma once

#include <optional>

#include "codec/color_space.hpp"

namespace panto::codec {

inline constexpr int cicp_unspecified = 2;
inline constexpr int cicp_srgb_primaries = 1;
inline constexpr int cicp_srgb_transfer = 13;

/// Nothing if either code is unspecified or unknown. High dynamic range is cut off at its white.
std::optional<ColorProfile> profile_from_cicp(int primaries, int transfer);

}  // namespace panto::codec
