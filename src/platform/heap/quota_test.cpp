#include "platform/heap/quota.hpp"

#include "testing/catch.hpp"

namespace panto::platform {
namespace {

using Urgency = HeapQuota::Urgency;

constexpr std::int64_t megabyte = 1 << 20;

/// A process whose resident memory the test sets.
struct FakeProcess {
  static constexpr std::int64_t mapped = 10 * megabyte;
  static inline std::int64_t touched = 0;
  static inline std::int64_t freed = 0;

  FakeProcess() { touched = freed = 0; }

  static std::optional<ResidentMemory> resident() {
    return ResidentMemory{.total = mapped + touched + freed, .mapped = mapped};
  }
  static void trim() { freed = 0; }
};

/// Its ceiling is 90 MiB, and each of its two threads may overdraw 4.
struct QuotaOf80 : FakeProcess {
  HeapQuota quota{80 * megabyte, 2, {resident, trim}};
  HeapQuota::Account account;

  bool admit(std::int64_t size, Urgency urgency = Urgency::low) {
    return quota.admit(account, size, urgency);
  }
};

TEST_CASE_METHOD(QuotaOf80, "Blocks count while they are in use, touched or not", "[quota]") {
  for (int round = 0; round < 10; ++round) {
    REQUIRE(admit(70 * megabyte));
    quota.release(account, 70 * megabyte);
  }
  CHECK(admit(80 * megabyte));
  CHECK_FALSE(quota.stop_token().stop_requested());
  CHECK_FALSE(admit(5 * megabyte));
  CHECK(quota.is_exhausted());
  CHECK(quota.stop_token().stop_requested());
}

TEST_CASE_METHOD(QuotaOf80, "Freed pages are handed back before they crowd a block", "[quota]") {
  freed = 60 * megabyte;
  CHECK(admit(15 * megabyte));
  CHECK(freed == 60 * megabyte);
  CHECK(admit(15 * megabyte));
  CHECK(freed == 0);
}

TEST_CASE_METHOD(QuotaOf80, "Resident pages count though no block explains them", "[quota]") {
  touched = 70 * megabyte;
  CHECK_FALSE(admit(20 * megabyte));
}

TEST_CASE_METHOD(QuotaOf80, "Each thread has an overdraft, half of it for urgent needs",
                 "[quota]") {
  CHECK_FALSE(admit(-1));
  CHECK(admit(2 * megabyte));
  CHECK_FALSE(admit(1));
  CHECK(admit(2 * megabyte, Urgency::high));
  CHECK_FALSE(admit(1, Urgency::high));

  HeapQuota::Account neighbour;
  CHECK(quota.admit(neighbour, 2 * megabyte, Urgency::low));
  quota.release(account, 3 * megabyte);
  CHECK(admit(megabyte));
}

TEST_CASE_METHOD(QuotaOf80, "Threads that come and go leave no count behind", "[quota]") {
  for (int thread = 0; thread < 1000; ++thread) {
    HeapQuota::Account passing;
    quota.admit(passing, megabyte / 2, Urgency::low);
    quota.release(passing, megabyte / 2);
  }
  CHECK(admit(80 * megabyte));
  CHECK_FALSE(quota.is_exhausted());
}

TEST_CASE_METHOD(QuotaOf80, "A renewed quota starts afresh", "[quota]") {
  REQUIRE_FALSE(admit(100 * megabyte));
  freed = 50 * megabyte;
  quota.renew();
  CHECK(freed == 0);
  CHECK_FALSE(quota.stop_token().stop_requested());
  CHECK(admit(70 * megabyte));
}

TEST_CASE("A quota holds where the system does not tell what is resident", "[quota]") {
  HeapQuota quota(80 * megabyte, 1, {[] { return std::optional<ResidentMemory>(); }, [] {}});
  HeapQuota::Account account;
  int blocks = 0;
  while (quota.admit(account, megabyte / 4, Urgency::low) && !quota.is_exhausted()) {
    ++blocks;
  }
  CHECK(blocks / 4 == Approx(84).margin(1));
}

}  // namespace
}  // namespace panto::platform
