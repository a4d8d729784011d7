// What every parser of values reads from.
//
// Parsers give computed values at once: `2em` comes out in pixels, by asking the surroundings. The
// scope notes whether they were asked. If not, as for most values, the result holds for every
// element; if so, the caller reads the same tokens again in each element's own surroundings.
//
// A parser is a function `std::optional<T> take_thing(Reader&)` that moves only when it succeeds.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>

#include "base/nesting.hpp"
#include "css/cursor.hpp"
#include "css/values/unit.hpp"

namespace panto::css {

enum class Syntax : std::uint8_t {
  style_sheet,
  /// Lengths and angles may lack their units (SVG 2, section 4.2).
  attribute,
};

/// One attempt to read a value.
class Scope {
 public:
  /// `surroundings` must outlive the scope. Null stands for the defaults.
  explicit Scope(Syntax syntax = Syntax::style_sheet, const Surroundings* surroundings = nullptr)
      : surroundings_(surroundings), syntax_(syntax) {}

  Syntax syntax() const { return syntax_; }
  const Surroundings& surroundings();
  /// Whether anything has asked for the surroundings.
  bool is_relative() const { return is_relative_; }

 private:
  const Surroundings* surroundings_;
  Syntax syntax_;
  bool is_relative_ = false;
};

class Reader : public Cursor {
 public:
  Reader(const Cursor& cursor, Scope& scope) : Cursor(cursor), scope_(&scope) {}

  Scope& scope() const { return *scope_; }
  const Surroundings& surroundings() const { return scope_->surroundings(); }
  bool is_attribute() const { return scope_->syntax() == Syntax::attribute; }

 private:
  Scope* scope_;
};

/// What a parser gives: a `std::optional`.
template <class Parse>
using Parsed = std::invoke_result_t<Parse, Reader&>;

/// Runs `parse`, which may move and then fail, and moves `in` only if it succeeds.
template <class Parse>
Parsed<Parse> attempt(Reader& in, Parse&& parse) {
  Reader ahead = in;
  Parsed<Parse> value = parse(ahead);
  if (value) {
    in = ahead;
  }
  return value;
}

/// Succeeds only if `parse` leaves nothing of `in`.
template <class Parse>
Parsed<Parse> parse_whole(Reader in, Parse&& parse) {
  Parsed<Parse> value = parse(in);
  if (!in.at_end()) {
    value.reset();
  }
  return value;
}

/// Steps over the next token, a function or block, if `parse` reads all of its inside.
template <class Parse>
Parsed<Parse> take_inside(Reader& in, Parse&& parse) {
  require_stack_room(in.peek().position);
  Parsed<Parse> value = parse_whole(Reader(in.contents(), in.scope()), parse);
  if (value) {
    in.take();
  }
  return value;
}

template <class Parse>
Parsed<Parse> take_call(Reader& in, std::string_view name, Parse&& parse) {
  return in.peek().is_function(name) ? take_inside(in, parse) : std::nullopt;
}

/// For the grammar `a || b`: fills `slot` if it is still empty and `parse` succeeds.
template <class T, class Parse>
bool take_once(Reader& in, std::optional<T>& slot, Parse&& parse) {
  if (slot) {
    return false;
  }
  slot = parse(in);
  return slot.has_value();
}

}  // namespace panto::css
