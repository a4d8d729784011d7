#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "api/call.hpp"
#include "api/output_file.hpp"
#include "panto/output.hpp"

namespace panto::api {

/// An open `Output`. Small writes are gathered, so a small picture arrives whole or not at all.
/// Members fail with `cannot_write`.
class Destination {
 public:
  explicit Destination(const Output& output);

  /// For an encoder. The destination must outlive it.
  std::function<void(std::string_view)> sink() {
    return [this](std::string_view bytes) { write(bytes); };
  }
  /// Puts the file in its place, unless `call` is strict and has warned.
  void commit(Call& call);

 private:
  void write(std::string_view bytes);
  void deliver(std::string_view bytes);

  std::optional<OutputFile> file_;
  Sink sink_;
  std::string gathered_;
};

}  // namespace panto::api
