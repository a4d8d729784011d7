#include "convert/batch.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <vector>

#include "memory_limit.hpp"
#include "parallel.hpp"
#include "platform/heap/tuning.hpp"
#include "text.hpp"
#include "watchdog.hpp"

namespace panto::cli {
namespace {

bool convert_item(const BatchItem& item, const Converter& converter, Console& console,
                  const Attempt& attempt) {
  try {
    converter.write_in_batch(item.input, item.output, attempt.threads);
    return true;
  } catch (const std::exception& exception) {
    attempt.give_way();
    Diagnostic error = diagnostic_of(exception);
    if (error.file.empty()) {
      error.file = item.input;
    }
    console.error(error);
    return false;
  }
}

}  // namespace

Exit run_batch(const BatchPlan& plan, const Converter& converter, Console& console) {
  std::vector<std::string_view> failed;
  for (const Diagnostic& error : plan.unreadable) {
    console.error(error);
    failed.emplace_back(error.file);
  }
  platform::give_threads_own_heaps();

  std::mutex failed_mutex;
  std::atomic<std::size_t> done = 0;
  // Under a limit on memory, work that cannot be tried again must not be crowded out.
  const bool is_sole_try =
      is_memory_limited() && std::ranges::any_of(plan.items, [](const BatchItem& item) {
        return is_stream(item.input) || is_stream(item.output);
      });
  const int jobs = is_sole_try ? 1 : converter.jobs();
  run_in_parallel(plan.items.size(), jobs, [&](std::size_t index, const Attempt& attempt) {
    if (!convert_item(plan.items[index], converter, console, attempt)) {
      const std::lock_guard lock(failed_mutex);
      failed.emplace_back(plan.items[index].input);
    }
    console.show_progress(++done, plan.items.size());
  });
  console.hide_progress();

  std::ranges::sort(failed);
  for (const std::string_view name : failed) {
    console.note(join("failed: ", name));
  }
  const std::size_t converted = plan.items.size() + plan.unreadable.size() - failed.size();
  console.note(
      join(std::to_string(converted), " converted, ", std::to_string(failed.size()), " failed"));
  exit_if_work_is_left(Exit::failed);
  return failed.empty() ? Exit::done : Exit::failed;
}

}  // namespace panto::cli
