// What lies behind the C interface's handles, and how its calls keep exceptions in.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <utility>

#include "api/call.hpp"
#include "panto/panto.h"
#include "panto/panto.hpp"

// NOLINTBEGIN(readability-identifier-naming): the C header names them.
struct panto_report {
  panto::Result<> outcome;
};

struct panto_options {
  panto::LoadOptions load;
  panto::RenderOptions render;
  panto::Frames frames;
  std::optional<int> quality;
  /// For a file to carry. Empty until the caller gives one.
  std::optional<panto::Size> dpi;
  /// Without its format.
  panto::PageOptions pages;
  std::optional<std::string> element_id;
  int threads = 0;
  double timeout = 0;
  bool is_strict = false;
  std::stop_source stop;
};

struct panto_document {
  panto::Document document;
};
// NOLINTEND(readability-identifier-naming)

namespace panto::api {

/// What `pointer` points to. Fails if it is null.
template <class T>
T& required(T* pointer) {
  if (pointer == nullptr) {
    reject_argument("an argument is null");
  }
  return *pointer;
}

inline std::string_view required_text(const char* text) {
  return &required(text);
}

/// Fails if `sink` is null.
inline Sink sink_of(panto_sink sink, void* context) {
  required(sink);
  return [sink, context](std::string_view bytes) {
    return sink(context, reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size());
  };
}

/// Makes the warnings and the failure of a C++ call those of the C call around it.
void adopt(const Result<>& result, Call& call);

template <class T>
T adopt_value(Result<T> result, Call& call) {
  adopt(result, call);
  return *std::move(result);
}

/// Runs `work(call)` as one call of the C interface.
template <class Work>
panto_code run_for_c(panto_report* report, Work work) {
  Result<> outcome = run(std::move(work));
  const auto code = outcome ? PANTO_OK : static_cast<panto_code>(outcome.error().code);
  if (report != nullptr) {
    report->outcome = std::move(outcome);
  }
  return code;
}

/// The same for work that makes a handle, which is null on failure.
template <class Handle, class Work>
Handle* make_for_c(panto_report* report, Work work) {
  std::unique_ptr<Handle> handle;
  const panto_code code =
      run_for_c(report, [&](Call& call) { handle = std::make_unique<Handle>(work(call)); });
  return code == PANTO_OK ? handle.release() : nullptr;
}

// Each starts the timeout. `options` may be null.
Control control_of(const panto_options* options);
LoadOptions load_options_of(const panto_options* options);
RenderOptions render_options_of(const panto_options* options, const Document& document);

}  // namespace panto::api
