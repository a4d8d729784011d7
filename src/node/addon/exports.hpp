// What the addon gives to JavaScript. lib/addon.ts has the signatures.
#pragma once

#include <vector>

#include <napi.h>

#include "call.hpp"

namespace panto::node {

using Arguments = const Napi::CallbackInfo&;

/// What may take long or fail. JavaScript chooses whether to wait for it.
struct Operation {
  const char* name;
  Work (*prepare)(Arguments arguments);
};

/// What is quick and cannot fail.
struct Function {
  const char* name;
  Napi::Value (*evaluate)(Arguments arguments);
};

struct Exports {
  std::vector<Operation> operations{};
  std::vector<Function> functions{};
};

Exports element_exports();
Exports image_exports();
Exports inspection_exports();
Exports loading_exports();
Exports rendering_exports();
Exports resvg_exports();
Exports transform_exports();

}  // namespace panto::node
