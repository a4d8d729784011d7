// Character and entity references (XML 1.0, section 4).
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "base/task.hpp"
#include "dom/arena.hpp"
#include "dom/syntax.hpp"

namespace panto::dom {

/// What a reference stands for: characters, or an entity's text that must be read in its turn.
struct Replacement {
  std::string characters;
  std::optional<Markup> markup;
};

class Entities {
 public:
  /// Entities' texts are kept in `arena`, so that elements may point into them.
  Entities(Arena& arena, Task& task) : arena_(arena), task_(task) {}

  /// The first declaration of a name holds.
  void declare(std::string_view name, const Markup& literal);
  void declare_external(std::string_view name);
  /// The document has declarations that are never read, so an unknown name is no proof of a fault.
  void allow_undeclared() { allows_undeclared_ = true; }

  /// Removes the reference that `markup` starts with. The whole cost of an entity, with all that it
  /// refers to, is spent before any of it is expanded.
  Replacement take_reference(Markup& markup);

  /// Appends an attribute's value, normalised as in section 3.3.3.
  void append_attribute_value(std::string& value, Markup raw);

 private:
  struct Cost {
    std::uint64_t bytes = 0;
    std::uint64_t elements = 0;
    int levels = 0;
  };
  struct Entity {
    std::string_view text;
    bool is_external = false;
    bool is_being_measured = false;
    Cost cost;
    /// How many entities were declared when it was measured. A later one may add to its cost.
    std::size_t measured_among = 0;
  };

  std::optional<char32_t> take_character_reference(Markup& markup);
  Replacement replace(std::string_view name, const Markup& reference);
  Replacement replace_undeclared(std::string_view name, Position where);
  Cost measure(std::string_view name, Entity& entity, Position where);

  Arena& arena_;
  Task& task_;
  std::unordered_map<std::string_view, Entity> declared_;
  bool allows_undeclared_ = false;
  int depth_ = 0;
  std::size_t references_ = 0;
};

/// Appends `text` with each of its line ends as "\n" (section 2.11).
void append_with_line_feeds(std::string& to, std::string_view text);

}  // namespace panto::dom
