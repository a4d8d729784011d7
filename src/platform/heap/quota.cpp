#include "platform/heap/quota.hpp"

#include <algorithm>
#include <utility>

namespace panto::platform {
namespace {

constexpr std::int64_t largest_credit_step = 1 << 20;
/// For the code and fonts, where the system does not tell what is resident.
constexpr std::int64_t assumed_mapped_bytes = 6 << 20;

}  // namespace

HeapQuota::HeapQuota(std::int64_t bytes, int threads, System system)
    : system_(system),
      ceiling_(bytes + bytes / 8),
      trimming_margin_(bytes / 32),
      credit_step_(std::min(bytes / 64 / threads, largest_credit_step)),
      most_overdraft_(bytes / 10 / threads) {
  const ResidentMemory resident = measure();
  in_use_ = resident.total - resident.mapped;
}

bool HeapQuota::admit(Account& account, std::size_t size, Urgency urgency) {
  // Any size past the ceiling fails alike, and no sum overflows.
  const auto bytes = static_cast<std::int64_t>(std::min<std::uint64_t>(size, 2 * ceiling_));
  if (!is_exhausted() && bytes <= account.credit) {
    account.credit -= bytes;
    account.unreported += bytes;
    return true;
  }
  return (!is_exhausted() && extend_credit(account, bytes)) || overdraw(account, bytes, urgency);
}

void HeapQuota::release(Account& account, std::size_t size) {
  const auto bytes = static_cast<std::int64_t>(size);
  account.overdraft -= std::min(account.overdraft, bytes);
  account.unreported -= bytes;
  if (account.unreported < -credit_step_) {
    report(account);
  }
}

void HeapQuota::add_overhead(Account& account, std::size_t size) {
  const auto bytes = static_cast<std::int64_t>(size);
  account.credit -= bytes;
  account.unreported += bytes;
  account.overdraft += account.overdraft > 0 ? bytes : 0;
}

void HeapQuota::renew() {
  ++renewals_;
  stop_ = std::stop_source();
  system_.trim_heap();
  admitted_ = 0;
  is_exhausted_ = false;
}

bool HeapQuota::extend_credit(Account& account, std::int64_t size) {
  const std::lock_guard lock(measuring_);
  report(account);
  if (!has_room_for(size)) {
    is_exhausted_ = true;
    stop_.request_stop();
    return false;
  }
  in_use_ += size;
  admitted_ += size + credit_step_;
  account.credit = credit_step_;
  return true;
}

bool HeapQuota::has_room_for(std::int64_t size) {
  const ResidentMemory resident = measure();
  if (resident.mapped + in_use_ + size > ceiling_) {
    return false;
  }
  if (resident.total + admitted_ + size <= ceiling_ + trimming_margin_) {
    return true;
  }
  system_.trim_heap();
  admitted_ = 0;
  return measure().total + size <= ceiling_;
}

bool HeapQuota::overdraw(Account& account, std::int64_t size, Urgency urgency) const {
  if (const unsigned renewal = renewals_; std::exchange(account.renewal, renewal) != renewal) {
    account.overdraft = 0;
  }
  if (account.overdraft + size > most_overdraft_ / (urgency == Urgency::low ? 2 : 1)) {
    return false;
  }
  account.overdraft += size;
  account.unreported += size;
  return true;
}

void HeapQuota::report(Account& account) {
  in_use_ += std::exchange(account.unreported, 0);
}

ResidentMemory HeapQuota::measure() const {
  return system_.resident_memory().value_or(
      ResidentMemory{.total = assumed_mapped_bytes + in_use_, .mapped = assumed_mapped_bytes});
}

}  // namespace panto::platform
