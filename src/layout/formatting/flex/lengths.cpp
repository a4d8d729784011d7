#include "layout/formatting/flex/lengths.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace panto::layout {
namespace {

struct FlexingItem {
  const FlexLength* length;
  double* size;
  double factor;
  double weight;
  double violation = 0;
};

// Shares `free_space` among the items, and gives the sum of what their limits then changed.
double flex_once(std::vector<FlexingItem>& items, double free_space) {
  double weights = 0;
  for (const FlexingItem& item : items) {
    weights += item.weight;
  }
  double violations = 0;
  for (FlexingItem& item : items) {
    const double flexed =
        item.length->base + (weights > 0 ? free_space * (item.weight / weights) : 0);
    *item.size = item.length->sizing.clamp(flexed);
    item.violation = *item.size - flexed;
    violations += item.violation;
  }
  return violations;
}

}  // namespace

std::vector<double> resolve_flexible_lengths(std::span<const FlexLength> items, double available,
                                             const Task& task) {
  std::vector<double> sizes;
  double wanted = 0;
  for (const FlexLength& item : items) {
    sizes.push_back(item.hypothetical());
    wanted += sizes.back();
  }
  const bool grows = wanted < available;
  std::vector<FlexingItem> flexing;
  double free_space = available;
  for (std::size_t index = 0; index < items.size(); ++index) {
    const FlexLength& item = items[index];
    const double factor = grows ? item.grow : item.shrink;
    const bool is_frozen =
        factor == 0 || (grows ? item.base > sizes[index] : item.base < sizes[index]);
    free_space -= is_frozen ? sizes[index] : item.base;
    if (!is_frozen) {
      flexing.push_back({&item, &sizes[index], factor,
                         grows ? factor : factor * (item.base - item.border_padding)});
    }
  }

  const double initial_free_space = free_space;
  while (!flexing.empty()) {
    task.checkpoint();
    double factors = 0;
    for (const FlexingItem& item : flexing) {
      factors += item.factor;
    }
    const double partial = initial_free_space * std::min(factors, 1.0);
    const bool is_partial = factors < 1 && std::abs(partial) < std::abs(free_space);
    const double violations = flex_once(flexing, is_partial ? partial : free_space);
    const auto frozen = std::erase_if(flexing, [&](const FlexingItem& item) {
      const bool freezes = item.violation * violations > 0;
      free_space -= freezes ? *item.size - item.length->base : 0;
      return freezes;
    });
    if (frozen == 0) {
      break;
    }
  }
  return sizes;
}

}  // namespace panto::layout
