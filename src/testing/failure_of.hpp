#pragma once

#include <optional>

#include "base/failure.hpp"

namespace panto::testing {

/// The code of the Failure that `action` throws; nothing if it succeeds.
template <class Action>
std::optional<Code> failure_of(const Action& action) {
  try {
    action();
  } catch (const Failure& failure) {
    return failure.diagnostic().code;
  }
  return std::nullopt;
}

}  // namespace panto::testing
