// Calls into the library without the GIL, and in step with signals, `fork` and the process's end.
#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <type_traits>
#include <utility>

#include "panto/control.hpp"

namespace panto::python {

/// Runs `work`, which must not touch Python, and should end soon after `stop` is requested. If a
/// signal's handler raises meanwhile, as Ctrl-C's does, that is requested and the exception thrown.
void run_released(const std::function<void()>& work, std::stop_source& stop);

/// The same for work that gives a value, and is too short to need stopping.
template <class Work>
auto released(Work work, std::stop_source stop = {}) {
  std::optional<std::invoke_result_t<Work>> value;
  run_released([&] { value.emplace(work()); }, stop);
  return std::move(*value);  // NOLINT(bugprone-unchecked-optional-access): or else it has thrown.
}

/// For work that runs under `control`, whose token comes to answer to signals too.
template <class Work>
auto interruptibly(Control& control, Work work) {
  std::stop_source stop;
  const std::stop_callback relay(control.stop, [&stop] { stop.request_stop(); });
  control.stop = stop.get_token();
  return released(std::move(work), stop);
}

}  // namespace panto::python
