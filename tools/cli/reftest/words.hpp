// Reading the text of tests and manifests, and writing it into reports.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace panto::cli {

std::string_view trimmed(std::string_view text);
/// The parts between runs of white space.
std::vector<std::string_view> words_of(std::string_view text);

/// Safe as the text or a quoted attribute's value, in both HTML and XML.
std::string markup_text(std::string_view text);

}  // namespace panto::cli
