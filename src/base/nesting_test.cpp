#include "base/nesting.hpp"

#include <thread>

#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto {
namespace {

int descend(int levels, int& depth, const Task& task) {
  const NestingGuard guard(depth, task);
  return levels == 1 ? depth : descend(levels - 1, depth, task);
}

TEST_CASE("Nesting may reach its limit but not pass it") {
  const Task task;
  int depth = 0;
  CHECK(descend(1024, depth, task) == 1024);
  CHECK(testing::failure_of([&] { descend(1025, depth, task); }) == Code::limit_exceeded);
  CHECK(depth == 0);
}

TEST_CASE("With the limit lifted, nesting fails before the stack overflows") {
  const Task task({.limits = Limits::none()});
  std::optional<Code> outcome;
  std::thread([&] {
    int depth = 0;
    outcome = testing::failure_of([&] { descend(2'000'000'000, depth, task); });
  }).join();
  CHECK(outcome == Code::limit_exceeded);
}

}  // namespace
}  // namespace panto
