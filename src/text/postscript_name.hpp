// Illustrator and PDF converters write a face's PostScript name where its family belongs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "text/font_request.hpp"

namespace panto::text {

struct FaceDescription {
  std::string family;
  float weight = normal_weight;
  float stretch = normal_stretch;
  Slant slant = Slant::normal;
};

/// What a name such as "TimesNewRomanPS-BoldItalicMT" says by convention. Nothing if it is no
/// PostScript name, or what follows the hyphen is not a style.
std::optional<FaceDescription> read_postscript_name(std::string_view name);

bool may_be_postscript_name(std::string_view name);

}  // namespace panto::text
