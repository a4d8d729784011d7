// WOFF and WOFF2, which HarfBuzz cannot read until they are unpacked.
#pragma once

#include <string>
#include <string_view>

#include "base/task.hpp"

namespace panto::text {

bool is_woff(std::string_view bytes);

/// The plain font inside. Spends from `Limit::font_bytes`, and fails with `bad_font`.
std::string unpack_woff(std::string_view bytes, Task& task, Position where);

}  // namespace panto::text
