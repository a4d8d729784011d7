// The values of custom properties (CSS Custom Properties Level 1).
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "css/token_store.hpp"
#include "css/work_meter.hpp"

namespace panto::css {

/// The computed custom properties of an element: its own, and a link to those that it inherits.
class Variables {
 public:
  struct Entry {
    std::string_view name;
    /// Empty for the guaranteed-invalid value.
    std::optional<TokenSpan> value;
  };

  /// `own` is sorted by name. Its tokens are in `store` or `inherited`, or else outlive this.
  Variables(std::vector<Entry> own, TokenStore store, std::shared_ptr<const Variables> inherited)
      : own_(std::move(own)), store_(std::move(store)), inherited_(std::move(inherited)) {}

  std::optional<TokenSpan> find(std::string_view name, WorkMeter& work) const;
  std::span<const Entry> own() const { return own_; }

 private:
  std::vector<Entry> own_;
  TokenStore store_;
  std::shared_ptr<const Variables> inherited_;
};

/// `variables` may be null.
inline std::optional<TokenSpan> find_variable(const Variables* variables, std::string_view name,
                                              WorkMeter& work) {
  return variables != nullptr ? variables->find(name, work) : std::nullopt;
}

}  // namespace panto::css
