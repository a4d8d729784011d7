#include "base/report.hpp"

#include <utility>

#include "base/failure.hpp"

namespace panto {

void Report::add(Code code, Position where, std::string message) {
  const std::scoped_lock lock(mutex_);
  if (admit(code, message)) {
    warnings_.push_back(make_diagnostic(code, where, std::move(message)));
  }
}

void Report::add(Diagnostic warning) {
  const std::scoped_lock lock(mutex_);
  if (admit(warning.code, warning.message)) {
    warnings_.push_back(std::move(warning));
  }
}

void Report::add_all(std::span<const Diagnostic> warnings) {
  for (const Diagnostic& warning : warnings) {
    add(warning);
  }
}

std::vector<Diagnostic> Report::warnings() const {
  const std::scoped_lock lock(mutex_);
  return warnings_;
}

bool Report::admit(Code code, const std::string& message) {
  if (warnings_.size() > capacity || !seen_.insert(message).second) {
    return false;
  }
  ++message_count_;
  if (warnings_.size() == capacity) {
    warnings_.push_back({code, "further warnings are left out", warnings_.back().file});
    return false;
  }
  return true;
}

}  // namespace panto
