#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "command.hpp"

namespace panto::cli {

/// A command line, taken apart. Options and operands may be mixed, and "--" ends the options.
class Arguments {
 public:
  /// Keeps views of the words. Throws `UsageError` for an unknown option or a missing value.
  Arguments(std::span<const std::string_view> words, const Command& command);

  const std::vector<std::string_view>& operands() const { return operands_; }

  bool has(std::string_view name) const { return text(name).has_value(); }
  /// The last value given for an option.
  std::optional<std::string_view> text(std::string_view name) const;
  std::vector<std::string_view> all(std::string_view name) const;

  /// The last value, through a parser that throws `UsageError` with what it expects.
  template <class Parse>
  std::optional<std::invoke_result_t<Parse, std::string_view>> read(std::string_view name,
                                                                    Parse parse) const {
    const std::optional<std::string_view> value = text(name);
    if (!value) {
      return std::nullopt;
    }
    try {
      return parse(*value);
    } catch (const UsageError& error) {
      reject(name, *value, error.what());
    }
  }

  /// Of two opposite flags: whether `flag` is given, and after the other if that is too.
  bool has_last(std::string_view flag, std::string_view opposite) const;
  /// Throws `UsageError` if both options are given.
  void forbid_together(std::string_view one, std::string_view other) const;

 private:
  struct Given {
    std::string_view name;
    std::string_view value;
  };
  using Words = std::span<const std::string_view>;

  void take_long(std::string_view word, Words& rest, const Command& command);
  void take_short(std::string_view letters, Words& rest, const Command& command);
  [[noreturn]] static void reject(std::string_view name, std::string_view value,
                                  std::string_view expected);

  std::vector<Given> given_;
  std::vector<std::string_view> operands_;
};

}  // namespace panto::cli
