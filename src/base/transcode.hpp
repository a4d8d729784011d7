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

/// Nothing where the system does not know the encoding. Labels mean what they do in browsers.
std::optional<Transcoded> transcode(std::string_view bytes, std::string_view label,
                                    const Task& task);

}  // namespace panto
