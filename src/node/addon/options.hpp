// The library's options from JavaScript's. Their `control` comes from the call.
#pragma once

#include <napi.h>

#include "panto/panto.hpp"

namespace panto::node {

/// `undefined` gives the defaults.
Limits read_limits(const Napi::Value& value);
LoadOptions read_load_options(const Napi::Value& object);
RenderOptions read_render_options(const Napi::Value& object);

}  // namespace panto::node
