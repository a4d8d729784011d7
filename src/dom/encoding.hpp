// From a file's bytes to the UTF-8 text that everything else reads.
#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "base/source.hpp"
#include "base/task.hpp"

namespace panto::dom {

/// The text is valid UTF-8 with no byte-order mark and no control character that XML forbids. Its
/// lines and columns are the file's.
std::shared_ptr<const Source> decode_source(std::string bytes, std::string name,
                                            std::filesystem::path location, Task& task);

}  // namespace panto::dom
