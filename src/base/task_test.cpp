#include "base/task.hpp"

#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto {
namespace {

TEST_CASE("The table of limits is in the order of the enumeration") {
  for (std::size_t i = 0; i < limit_count; ++i) {
    CHECK(limit_table()[i].limit == static_cast<Limit>(i));
  }
}

TEST_CASE("Spending adds up to the limit, and refunds make room") {
  TaskOptions options;
  options.limits.set(Limit::layer_bytes, 10);
  Task task(options);
  task.spend(Limit::layer_bytes, 6);
  task.spend(Limit::layer_bytes, 4);
  CHECK(testing::failure_of([&] { task.spend(Limit::layer_bytes, 1); }) == Code::limit_exceeded);
  task.refund(Limit::layer_bytes, 4);
  CHECK_NOTHROW(task.spend(Limit::layer_bytes, 4));
}

TEST_CASE("A checkpoint fails after cancellation or the deadline") {
  std::stop_source source;
  const Task task({.stop = source.get_token()});
  CHECK_NOTHROW(task.checkpoint());
  source.request_stop();
  CHECK(testing::failure_of([&] { task.checkpoint(); }) == Code::cancelled);

  const Task late({.deadline = std::chrono::steady_clock::now()});
  CHECK(testing::failure_of([&] { late.checkpoint(); }) == Code::cancelled);
}

}  // namespace
}  // namespace panto
