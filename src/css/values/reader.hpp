// What every parser of values reads from.
//
// Parsers give computed values at once: `2em` comes out in pixels, by asking a ValueResolver. The
// parser's context notes whether it was asked. If not, as for most values, the result holds for
// every element; if so, the caller reads the same tokens again with each element's own resolver.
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
class ParserContext {
 public:
  /// `value_resolver` must outlive the context. Null stands for the defaults.
  explicit ParserContext(Syntax syntax = Syntax::style_sheet,
                         const ValueResolver* value_resolver = nullptr)
      : value_resolver_(value_resolver), syntax_(syntax) {}

  Syntax syntax() const { return syntax_; }
  const ValueResolver& value_resolver();
  /// Whether anything has asked for the resolver.
  bool is_relative() const { return is_relative_; }

 private:
  const ValueResolver* value_resolver_;
  Syntax syntax_;
  bool is_relative_ = false;
};

class Reader : public Cursor {
 public:
  Reader(const Cursor& cursor, ParserContext& context) : Cursor(cursor), context_(&context) {}

  ParserContext& context() const { return *context_; }
  const ValueResolver& value_resolver() const { return context_->value_resolver(); }
  bool is_attribute() const { return context_->syntax() == Syntax::attribute; }

 private:
  ParserContext* context_;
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
  Parsed<Parse> value = parse_whole(Reader(in.contents(), in.context()), parse);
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
