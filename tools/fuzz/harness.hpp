// Runs a target on libFuzzer's inputs, and judges each.
#pragma once

#include <stop_token>
#include <string>
#include <string_view>

namespace panto::fuzz {

/// Not a `std::exception`, so that nothing catches it by accident.
struct BrokenPromise {
  std::string promise;
};

/// For the current input.
std::stop_token stop_when_slow();

/// What follows `prefix`, such as "-dict=", on libFuzzer's command line. Empty if nothing does.
std::string_view flag_value(std::string_view prefix);

}  // namespace panto::fuzz
