#include "warning_digest.hpp"

#include <exception>
#include <string_view>
#include <unordered_map>

#include "memory_limit.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

/// A quotation may hold quotation marks, so it ends only at one that ends a word.
std::string without_quotations(std::string_view message) {
  constexpr std::string_view after_word = " ,;:)";
  std::string rest;
  bool is_quoted = false;
  for (std::size_t index = 0; index < message.size(); ++index) {
    if (message[index] != '"') {
      rest.append(is_quoted ? 0 : 1, message[index]);
    } else {
      const bool ends_word = index + 1 == message.size() ||
                             after_word.find(message[index + 1]) != std::string_view::npos;
      is_quoted = !(is_quoted && ends_word);
    }
  }
  return rest;
}

Diagnostic with_count(const FoldedWarning& folded) {
  Diagnostic warning = folded.first;
  if (folded.count > 1) {
    warning.message += join(" (and ", std::to_string(folded.count - 1), " more like it)");
  }
  return warning;
}

}  // namespace

std::vector<FoldedWarning> fold_repeats(std::span<const Diagnostic> warnings) {
  std::vector<FoldedWarning> folded;
  std::unordered_map<std::string, std::size_t> indices;
  for (const Diagnostic& warning : warnings) {
    const auto [entry, is_new] =
        indices.emplace(without_quotations(warning.message), folded.size());
    if (is_new) {
      folded.push_back({warning});
    } else {
      ++folded[entry->second].count;
    }
  }
  return folded;
}

WarningDigest::~WarningDigest() {
  // These may come of the lack of memory, and a second try gives those that do not.
  if (std::uncaught_exceptions() > 0 && memory_ran_out()) {
    return;
  }
  try {
    print();
  } catch (const std::exception&) {
    // Memory has run out, which the input's own error will say.
  }
}

void WarningDigest::warn(const Diagnostic& warning) {
  if (console_.verbosity() == Verbosity::verbose) {
    console_.warn(warning);
  } else if (console_.shows(warning)) {
    const std::lock_guard lock(mutex_);
    if (messages_.insert(warning.message).second) {
      warnings_.push_back(warning);
    }
  }
}

void WarningDigest::print() const {
  const std::vector<FoldedWarning> folded = fold_repeats(warnings_);
  const bool is_whole = folded.size() == warnings_.size() && folded.size() <= most_lines;
  std::size_t unprinted = warnings_.size();
  for (std::size_t line = 0; line < folded.size() && (is_whole || line + 1 < most_lines); ++line) {
    console_.warn(with_count(folded[line]));
    --unprinted;
  }
  if (!is_whole) {
    console_.note(join(input_, ": note: --verbose prints the other ", std::to_string(unprinted),
                       unprinted == 1 ? " warning" : " warnings"));
  }
}

}  // namespace panto::cli
