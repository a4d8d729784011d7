// The decoders of the Encoding Standard, sections 9 to 14, other than those for Unicode.
#pragma once

#include <optional>
#include <string_view>

#include "base/encodings.hpp"
#include "base/transcode.hpp"

namespace panto {

/// Nothing where the system lacks the encoding's table.
std::optional<Transcoded> decode_legacy(std::string_view bytes, const StandardEncoding& encoding,
                                        const Task& task);

}  // namespace panto
