#pragma once

#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

#include "base/resource_gate.hpp"
#include "base/task.hpp"
#include "css/rules.hpp"
#include "css/supports.hpp"

namespace panto::css {

/// Parses style sheets, and those that they import, onto the end of one set of rules. What does not
/// parse is left out with a warning.
class SheetLoader {
 public:
  /// `is_supported` answers for `@supports`.
  SheetLoader(Rules& rules, DeclarationTest is_supported, const ResourceGate& gate, Task& task);

  /// The text must outlive the rules.
  void add_text(std::string_view text, Position start, RuleContext context);
  void add_source(std::shared_ptr<const Source> source, RuleContext context);
  void add_url(std::string_view url, Position where, RuleContext context);

  /// The caller's number for the element at which an `@scope` without a selector is rooted, in the
  /// sheets that are added from now on. It starts as 0.
  void set_implicit_root(std::uint32_t element) { implicit_root_ = element; }

  /// The context for rules that count only under a media query list.
  RuleContext under_media(TokenSpan queries, RuleContext context);
  /// Tokens that live as long as the rules, given that the text does.
  TokenSpan tokenize(std::string_view text, Position start);

 private:
  class SheetParser;

  Rules& rules_;
  DeclarationTest is_supported_;
  const ResourceGate& gate_;
  Task& task_;
  /// The files whose imports are being read.
  std::vector<std::filesystem::path> importers_;
  std::uint32_t implicit_root_ = 0;
  int depth_ = 0;
};

}  // namespace panto::css
