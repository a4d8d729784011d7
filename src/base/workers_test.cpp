#include "base/workers.hpp"

#include <atomic>
#include <stdexcept>

#include "testing/catch.hpp"

namespace panto {
namespace {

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

}  // namespace
}  // namespace panto
