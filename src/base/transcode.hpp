#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/task.hpp"

namespace panto {

struct Transcoded {
  enum class End { complete, invalid_bytes, partial_character };

  /// UTF-8, up to the first fault.
  std::string text;
  End end = End::complete;
};

/// A label of the WHATWG Encoding Standard means its decoder there, and any other is left to iconv.
/// Nothing where that does not know it either.
std::optional<Transcoded> transcode(std::string_view bytes, std::string_view label,
                                    const Task& task);

}  // namespace panto
