#include "convert/batch.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <vector>

#include "heap.hpp"
#include "parallel.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

bool convert_item(const BatchItem& item, const Converter& converter, Console& console,
                  int threads) {
  try {
    converter.write({&item.input, 1}, item.output, threads);
    return true;
  } catch (const std::exception& exception) {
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
  give_threads_own_heaps();

  std::mutex failed_mutex;
  std::atomic<std::size_t> done = 0;
  run_in_parallel(plan.items.size(), converter.jobs(), [&](std::size_t index, int threads) {
    if (!convert_item(plan.items[index], converter, console, threads)) {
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
  return failed.empty() ? Exit::done : Exit::failed;
}

}  // namespace panto::cli
