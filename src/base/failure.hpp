#pragma once

#include <exception>
#include <string>

#include "base/source.hpp"
#include "panto/diagnostic.hpp"

namespace panto {

Diagnostic make_diagnostic(Code code, Position where, std::string message);

/// Ends a call into the library, or the part of it that a caller inside chooses to give up. The
/// public interface turns it into a value.
class Failure : public std::exception {
 public:
  explicit Failure(Diagnostic diagnostic);
  Failure(Code code, Position where, std::string message);

  const Diagnostic& diagnostic() const { return diagnostic_; }
  const char* what() const noexcept override { return diagnostic_.message.c_str(); }

  /// Whether the whole call must end. Any other failure in an image, font or outside file costs
  /// only that resource.
  bool is_fatal() const;

 private:
  Diagnostic diagnostic_;
};

}  // namespace panto
