// The grammar of the `transform` property (section 9.1; Level 2, section 12.2).

#include <array>
#include <utility>

#include "css/tokenizer.hpp"
#include "css/values/numeric.hpp"
#include "transform/list.hpp"

namespace panto::transform {
namespace {

using css::Length;
using css::Reader;

/// Reads a function's arguments in turn. One that is missing or wrong spoils the result.
class ArgumentReader {
 public:
  explicit ArgumentReader(Reader& in) : in_(in) {}

  bool has_more() const { return !in_.at_end(); }
  double number() { return next(css::take_any_number); }
  double factor() { return next(css::take_factor); }
  double degrees() { return next(css::take_angle_or_zero).degrees; }
  Length offset() { return next(css::take_length_percentage); }
  double depth() { return next(css::take_length).pixels(); }
  std::optional<double> distance() {
    return in_.take_ident("none") ? std::nullopt
                                  : std::optional(next(css::take_non_negative_length).pixels());
  }

  bool are_valid() const { return are_valid_; }

 private:
  template <class T>
  T next(std::optional<T> (*parse)(Reader&)) {
    const bool is_separated = std::exchange(is_first_, false) || in_.take_comma();
    const std::optional<T> value = parse(in_);
    are_valid_ = are_valid_ && is_separated && value;
    return value.value_or(T());
  }

  Reader& in_;
  bool is_first_ = true;
  bool are_valid_ = true;
};

Function read_plane_scale(ArgumentReader& in) {
  const double x = in.factor();
  return Scale{x, in.has_more() ? in.factor() : x};
}

Function read_rotate3d(ArgumentReader& in) {
  const Vector3 axis{in.number(), in.number(), in.number()};
  return Rotate{in.degrees(), axis, Form::space};
}

Function read_matrix3d(ArgumentReader& in) {
  Matrix3d matrix;
  for (std::array<double, 4>& column : matrix.columns) {
    column = {in.number(), in.number(), in.number(), in.number()};
  }
  return Shared<Matrix3d>{std::make_shared<Matrix3d>(matrix)};
}

struct FunctionSyntax {
  std::string_view name;
  Function (*read)(ArgumentReader&);
};

// Braces evaluate their contents from left to right.
// clang-format off
constexpr auto function_syntaxes = std::to_array<FunctionSyntax>({
    {"translate", [](ArgumentReader& in) -> Function {
       return Translate{in.offset(), in.has_more() ? in.offset() : Length()}; }},
    {"translateX", [](ArgumentReader& in) -> Function { return Translate{in.offset(), {}, 0, Form::x}; }},
    {"translateY", [](ArgumentReader& in) -> Function { return Translate{{}, in.offset(), 0, Form::y}; }},
    {"translateZ", [](ArgumentReader& in) -> Function { return Translate{{}, {}, in.depth(), Form::z}; }},
    {"translate3d", [](ArgumentReader& in) -> Function {
       return Translate{in.offset(), in.offset(), in.depth(), Form::space}; }},
    {"scale", read_plane_scale},
    {"scaleX", [](ArgumentReader& in) -> Function { return Scale{in.factor(), 1, 1, Form::x}; }},
    {"scaleY", [](ArgumentReader& in) -> Function { return Scale{1, in.factor(), 1, Form::y}; }},
    {"scaleZ", [](ArgumentReader& in) -> Function { return Scale{1, 1, in.factor(), Form::z}; }},
    {"scale3d", [](ArgumentReader& in) -> Function {
       return Scale{in.factor(), in.factor(), in.factor(), Form::space}; }},
    {"rotate", [](ArgumentReader& in) -> Function { return Rotate{in.degrees()}; }},
    {"rotateX", [](ArgumentReader& in) -> Function { return Rotate{in.degrees(), {1, 0, 0}, Form::x}; }},
    {"rotateY", [](ArgumentReader& in) -> Function { return Rotate{in.degrees(), {0, 1, 0}, Form::y}; }},
    {"rotateZ", [](ArgumentReader& in) -> Function { return Rotate{in.degrees(), {0, 0, 1}, Form::z}; }},
    {"rotate3d", read_rotate3d},
    {"skew", [](ArgumentReader& in) -> Function {
       return Skew{in.degrees(), in.has_more() ? in.degrees() : 0}; }},
    {"skewX", [](ArgumentReader& in) -> Function { return Skew{in.degrees(), 0, Form::x}; }},
    {"skewY", [](ArgumentReader& in) -> Function { return Skew{0, in.degrees(), Form::y}; }},
    {"matrix", [](ArgumentReader& in) -> Function {
       return Matrix{in.number(), in.number(), in.number(), in.number(), in.number(), in.number()}; }},
    {"matrix3d", read_matrix3d},
    {"perspective", [](ArgumentReader& in) -> Function { return Perspective{in.distance()}; }},
});
// clang-format on

std::optional<Function> take_property_function(Reader& in) {
  for (const FunctionSyntax& syntax : function_syntaxes) {
    if (in.peek().is_function(syntax.name)) {
      return css::take_inside(in, [&](Reader& inside) -> std::optional<Function> {
        ArgumentReader arguments(inside);
        Function function = syntax.read(arguments);
        return arguments.are_valid() ? std::optional(std::move(function)) : std::nullopt;
      });
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<List> take_list(Reader& in) {
  List list;
  if (in.take_ident("none")) {
    return list;
  }
  while (std::optional<Function> function = take_property_function(in)) {
    list.push_back(std::move(*function));
  }
  return list.empty() ? std::nullopt : std::optional(std::move(list));
}

std::optional<List> parse_property(std::string_view text) {
  const css::TokenList tokens(text);
  css::ParserContext context;
  return css::parse_whole(Reader(tokens.cursor(), context), take_list);
}

}  // namespace panto::transform
