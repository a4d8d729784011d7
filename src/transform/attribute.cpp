// The grammar of the `transform` attribute (section 7.2), read and written.

#include "transform/attribute.hpp"

#include <array>
#include <cstddef>
#include <initializer_list>
#include <span>

#include "base/number.hpp"
#include "base/overloaded.hpp"
#include "base/strings.hpp"

namespace panto::transform {
namespace {

constexpr std::size_t most_arguments = 6;

std::optional<Function> take_attribute_function(std::string_view& text) {
  std::size_t name_size = 0;
  while (name_size < text.size() && is_letter(text[name_size])) {
    ++name_size;
  }
  const std::string_view name = text.substr(0, name_size);
  text.remove_prefix(name_size);
  skip_spaces(text);
  if (!text.starts_with('(')) {
    return std::nullopt;
  }
  text.remove_prefix(1);
  skip_spaces(text);

  std::array<double, most_arguments> arguments{};
  std::size_t count = 0;
  for (bool after_comma = false; after_comma || !text.starts_with(')');
       after_comma = skip_separator(text)) {
    const std::optional<double> number = take_number(text);
    if (!number || count == arguments.size()) {
      return std::nullopt;
    }
    arguments[count++] = *number;
  }
  text.remove_prefix(1);
  return make_attribute_function(name, std::span(arguments).first(count));
}

std::string attribute_call(std::string_view name, std::initializer_list<double> arguments) {
  std::string text;
  for (const double argument : arguments) {
    text += concat(text.empty() ? "" : " ", format_number_exactly(argument));
  }
  return concat(name, "(", text, ")");
}

std::string write_attribute_matrix(const Matrix& m) {
  return attribute_call("matrix", {m.a, m.b, m.c, m.d, m.e, m.f});
}

/// The function must be planar.
std::string write_attribute_function(const Function& function, Size box) {
  const Matrix m = to_matrix(function, box);
  return std::visit(
      Overloaded{
          [&](const Translate&) {
            return attribute_call("translate", {m.e, m.f});
          },
          [&](const Scale&) {
            return attribute_call("scale", {m.a, m.d});
          },
          [&](const Rotate& rotate) {
            return rotate.axis.z > 0 ? attribute_call("rotate", {rotate.degrees})
                                     : write_attribute_matrix(m);
          },
          [](const RotateAbout& rotate) {
            return attribute_call("rotate", {rotate.degrees, rotate.center.x, rotate.center.y});
          },
          [&](const Skew& skew) {
            if (skew.form == Form::plane) {
              return write_attribute_matrix(m);
            }
            return skew.form == Form::x ? attribute_call("skewX", {skew.x_degrees})
                                        : attribute_call("skewY", {skew.y_degrees});
          },
          [&](const auto& /*other*/) { return write_attribute_matrix(m); }},
      function);
}

}  // namespace

std::optional<Function> make_attribute_function(std::string_view name,
                                                std::span<const double> arguments) {
  const std::size_t count = arguments.size();
  if (name == "matrix" && count == most_arguments) {
    return Matrix{arguments[0], arguments[1], arguments[2],
                  arguments[3], arguments[4], arguments[5]};
  }
  if (name == "translate" && (count == 1 || count == 2)) {
    return Translate{css::Length::from_pixels(arguments[0]),
                     css::Length::from_pixels(count == 2 ? arguments[1] : 0)};
  }
  if (name == "scale" && (count == 1 || count == 2)) {
    return Scale{arguments.front(), arguments.back()};
  }
  if (name == "rotate" && count == 1) {
    return Rotate{arguments[0]};
  }
  if (name == "rotate" && count == 3) {
    return RotateAbout{arguments[0], {arguments[1], arguments[2]}};
  }
  if (name == "skewX" && count == 1) {
    return Skew{arguments[0], 0, Form::x};
  }
  if (name == "skewY" && count == 1) {
    return Skew{0, arguments[0], Form::y};
  }
  return std::nullopt;
}

// Like browsers, this needs no separator between functions.
std::optional<List> parse_attribute(std::string_view text) {
  List list;
  skip_spaces(text);
  for (bool after_comma = false; after_comma || !text.empty(); after_comma = skip_separator(text)) {
    std::optional<Function> function = take_attribute_function(text);
    if (!function) {
      return std::nullopt;
    }
    list.push_back(std::move(*function));
  }
  return list;
}

std::string serialize_attribute(const List& list, Size box) {
  if (!is_planar(list)) {
    return write_attribute_matrix(to_matrix(list, box));
  }
  std::string text;
  for (const Function& function : list) {
    text += concat(text.empty() ? "" : " ", write_attribute_function(function, box));
  }
  return text;
}

}  // namespace panto::transform
