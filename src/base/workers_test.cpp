#include "base/workers.hpp"

#include <atomic>
#include <latch>
#include <mutex>
#include <set>
#include <stdexcept>
#include <thread>
#include <vector>

#include <sys/wait.h>
#include <unistd.h>

#include "testing/catch.hpp"

namespace panto {
namespace {

/// The threads of a loop that cannot end until `size` of them are in it.
std::set<pid_t> threads_of_full_loop(int size) {
  std::mutex mutex;
  std::set<pid_t> threads;
  std::latch all_here(size);
  Workers(size).for_each(size, [&](std::size_t) {
    all_here.arrive_and_wait();
    const std::lock_guard lock(mutex);
    threads.insert(gettid());
  });
  return threads;
}

TEST_CASE("Nested loops run each index once", "[threads]") {
  Workers workers(GENERATE(1, 2, 5));
  std::vector<std::atomic<int>> visits(400);
  workers.for_each(20, [&](std::size_t row) {
    workers.for_each(20, [&](std::size_t column) { ++visits[row * 20 + column]; });
  });
  CHECK(std::ranges::count(visits, 1, [](const auto& count) { return count.load(); }) == 400);
}

TEST_CASE("The exception of the lowest index is the one rethrown", "[threads]") {
  Workers workers(4);
  const auto work = [](std::size_t index) {
    if (index >= 7) {
      throw std::runtime_error(std::to_string(index));
    }
  };
  CHECK_THROWS_WITH(workers.for_each(100, work), "7");
}

TEST_CASE("One call after another uses the same threads", "[threads]") {
  // More than any other test asks for, so that these are all the helpers that there are.
  const int size = static_cast<int>(std::thread::hardware_concurrency()) + 16;
  const std::set<pid_t> first = threads_of_full_loop(size);
  CHECK(std::ssize(first) == size);
  CHECK(threads_of_full_loop(size) == first);
}

TEST_CASE("No more threads work at once than were asked for", "[threads]") {
  threads_of_full_loop(6);
  Workers workers(2);
  std::atomic<int> at_work = 0;
  std::atomic<int> crowded = 0;
  workers.for_each(20, [&](std::size_t) {
    workers.for_each(20, [&](std::size_t) {
      crowded += ++at_work > 2 ? 1 : 0;
      std::this_thread::yield();
      --at_work;
    });
  });
  CHECK(crowded == 0);
}

TEST_CASE("Both sides of a fork have helpers") {
  threads_of_full_loop(3);
  const pid_t child = fork();
  if (child == 0) {
    _exit(static_cast<int>(threads_of_full_loop(3).size()));
  }
  int status = 0;
  REQUIRE(waitpid(child, &status, 0) == child);
  CHECK(WEXITSTATUS(status) == 3);
  CHECK(threads_of_full_loop(3).size() == 3);
}

}  // namespace
}  // namespace panto
