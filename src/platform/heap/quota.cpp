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
  counters_.front().bytes = resident.total - resident.mapped;
}

bool HeapQuota::admit(Account& account, std::size_t size, Urgency urgency) {
  // Any size past the ceiling fails alike, and no sum overflows.
  const auto bytes = static_cast<std::int64_t>(std::min<std::uint64_t>(size, 2 * ceiling_));
  if (!is_exhausted() && bytes <= account.credit) {
    account.credit -= bytes;
    count(account, bytes);
    return true;
  }
  return (!is_exhausted() && extend_credit(account, bytes)) || overdraw(account, bytes, urgency);
}

void HeapQuota::release(Account& account, std::size_t size) {
  const auto bytes = static_cast<std::int64_t>(size);
  account.overdraft -= std::min(account.overdraft, bytes);
  count(account, -bytes);
}

void HeapQuota::add_overhead(Account& account, std::size_t size) {
  const auto bytes = static_cast<std::int64_t>(size);
  account.credit -= bytes;
  count(account, bytes);
  account.overdraft += account.overdraft > 0 ? bytes : 0;
}

std::stop_token HeapQuota::stop_token() const {
  const std::lock_guard lock(measuring_);
  return stop_.get_token();
}

void HeapQuota::renew() {
  ++renewals_;
  std::stop_source fresh;
  const std::lock_guard lock(measuring_);
  stop_.swap(fresh);
  system_.trim_heap();
  admitted_ = 0;
  is_exhausted_ = false;
}

bool HeapQuota::extend_credit(Account& account, std::int64_t size) {
  const std::lock_guard lock(measuring_);
  if (!has_room_for(size)) {
    is_exhausted_ = true;
    stop_.request_stop();
    return false;
  }
  count(account, size);
  admitted_ += size + credit_step_;
  account.credit = credit_step_;
  return true;
}

bool HeapQuota::has_room_for(std::int64_t size) {
  const ResidentMemory resident = measure();
  if (resident.mapped + in_use() + size > ceiling_) {
    return false;
  }
  if (resident.total + admitted_ + size <= ceiling_ + trimming_margin_) {
    return true;
  }
  system_.trim_heap();
  admitted_ = 0;
  return measure().total + size <= ceiling_;
}

bool HeapQuota::overdraw(Account& account, std::int64_t size, Urgency urgency) {
  if (const unsigned renewal = renewals_; std::exchange(account.renewal, renewal) != renewal) {
    account.overdraft = 0;
  }
  if (account.overdraft + size > most_overdraft_ / (urgency == Urgency::low ? 2 : 1)) {
    return false;
  }
  account.overdraft += size;
  count(account, size);
  return true;
}

void HeapQuota::count(Account& account, std::int64_t bytes) {
  if (account.in_use == nullptr) {
    account.in_use = &counters_[next_counter_++ % counters_.size()].bytes;
  }
  account.in_use->fetch_add(bytes, std::memory_order_relaxed);
}

std::int64_t HeapQuota::in_use() const {
  std::int64_t sum = 0;
  for (const Counter& counter : counters_) {
    sum += counter.bytes.load(std::memory_order_relaxed);
  }
  return sum;
}

ResidentMemory HeapQuota::measure() const {
  return system_.resident_memory().value_or(
      ResidentMemory{.total = assumed_mapped_bytes + in_use(), .mapped = assumed_mapped_bytes});
}

}  // namespace panto::platform
