#pragma once

#include <string>
#include <string_view>

#include "base/task.hpp"

namespace panto::dom {

bool is_gzip(std::string_view bytes);

/// All members of a gzip file, within the limit on input. `name` is for messages.
std::string gunzip(std::string_view bytes, const std::string& name, const Task& task);

}  // namespace panto::dom
