#pragma once

#include <set>

#include "panto/panto.hpp"
#include "platform/sandbox/sandbox.hpp"

namespace panto::cli {

/// All that using these fonts may touch: their files, wherever links lead, and for installed fonts
/// fontconfig's configuration and caches. Makes a cache folder if there is none to write to, since
/// a confined fontconfig could not.
std::set<platform::Permit> font_permits(const FontOptions& options);

}  // namespace panto::cli
