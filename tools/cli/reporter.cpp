#include "reporter.hpp"

#include "command.hpp"

namespace panto::cli {

void Reporter::check(const Result<>& result) {
  for (const Diagnostic& warning : result.warnings()) {
    warn(warning);
  }
  if (!result) {
    if (result.error().code == Code::invalid_argument) {
      throw UsageError(result.error().message);
    }
    throw Failed(result.error());
  }
}

}  // namespace panto::cli
