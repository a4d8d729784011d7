#include "base/failure.hpp"

#include <utility>

namespace panto {

Diagnostic make_diagnostic(Code code, Position where, std::string message) {
  if (where.source == nullptr) {
    return {.code = code, .message = std::move(message)};
  }
  const LineAndColumn place = where.source->locate(where.offset);
  return {code, std::move(message), where.source->name(), place.line, place.column};
}

Failure::Failure(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}

Failure::Failure(Code code, Position where, std::string message)
    : Failure(make_diagnostic(code, where, std::move(message))) {}

bool Failure::is_fatal() const {
  const Code code = diagnostic_.code;
  return code == Code::limit_exceeded || code == Code::out_of_memory || code == Code::cancelled;
}

}  // namespace panto
