// Whole streams of RFC 1950.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/task.hpp"
#include "codec/band_compressor.hpp"

namespace panto::codec {

/// The more data there is, the less time is spent on each byte.
std::string zlib_stream(std::string_view data, Task& task);

/// From parts that all end `open`, but for the last.
std::string zlib_stream(std::span<const CompressedBand> parts);

}  // namespace panto::codec
