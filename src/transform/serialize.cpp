// Writing functions in the property's grammar (section 4.1).

#include <array>
#include <initializer_list>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "transform/list.hpp"

namespace panto::transform {
namespace {

std::string property_call(std::string_view name, std::initializer_list<std::string> arguments) {
  std::string text;
  for (const std::string& argument : arguments) {
    text += concat(text.empty() ? "" : ", ", argument);
  }
  return concat(name, "(", text, ")");
}

std::string in_pixels(double pixels) {
  return format_number(pixels) + "px";
}

std::string in_degrees(double degrees) {
  return format_number(degrees) + "deg";
}

/// A function with an argument for each axis, of which the plain form may leave out the second.
std::string write_by_form(std::string_view name, Form form, const std::array<std::string, 3>& xyz,
                          std::string_view implied_y) {
  switch (form) {
    case Form::x:
      return property_call(concat(name, "X"), {xyz[0]});
    case Form::y:
      return property_call(concat(name, "Y"), {xyz[1]});
    case Form::z:
      return property_call(concat(name, "Z"), {xyz[2]});
    case Form::space:
      return property_call(concat(name, "3d"), {xyz[0], xyz[1], xyz[2]});
    case Form::plane:
      break;
  }
  return xyz[1] == implied_y ? property_call(name, {xyz[0]})
                             : property_call(name, {xyz[0], xyz[1]});
}

std::string write_function(const Matrix& m) {
  return property_call("matrix", {format_number(m.a), format_number(m.b), format_number(m.c),
                                  format_number(m.d), format_number(m.e), format_number(m.f)});
}

std::string write_function(const Matrix3d& matrix) {
  std::string numbers;
  for (const std::array<double, 4>& column : matrix.columns) {
    for (const double number : column) {
      numbers += concat(numbers.empty() ? "" : ", ", format_number(number));
    }
  }
  return property_call("matrix3d", {numbers});
}

std::string write_function(const Translate& translate) {
  return write_by_form("translate", translate.form,
                       {serialize(translate.x), serialize(translate.y), in_pixels(translate.z)},
                       "0px");
}

std::string write_function(const Scale& scale) {
  const std::string x = format_number(scale.x);
  return write_by_form("scale", scale.form, {x, format_number(scale.y), format_number(scale.z)}, x);
}

std::string write_function(const Rotate& rotate) {
  const std::string angle = in_degrees(rotate.degrees);
  if (rotate.form == Form::space) {
    return property_call("rotate3d", {format_number(rotate.axis.x), format_number(rotate.axis.y),
                                      format_number(rotate.axis.z), angle});
  }
  return write_by_form("rotate", rotate.form, {angle, angle, angle}, angle);
}

std::string write_function(const RotateAbout& rotate) {
  const auto shift = [](Point by) {
    return property_call("translate", {in_pixels(by.x), in_pixels(by.y)});
  };
  return concat(shift(rotate.center), " ", write_function(Rotate{rotate.degrees}), " ",
                shift({-rotate.center.x, -rotate.center.y}));
}

std::string write_function(const Skew& skew) {
  return write_by_form("skew", skew.form, {in_degrees(skew.x_degrees), in_degrees(skew.y_degrees)},
                       "0deg");
}

std::string write_function(const Perspective& perspective) {
  return property_call("perspective",
                       {perspective.distance ? in_pixels(*perspective.distance) : "none"});
}

/// Only for reading: no grammar that is accepted here has a word for it.
std::string write_function(const DeferredBlend& blend) {
  return property_call(
      blend.kind == DeferredBlend::Kind::interpolation ? "transform-mix" : "transform-accumulate",
      {format_number(blend.amount), serialize(blend.from), serialize(blend.to)});
}

template <class T>
std::string write_function(const Shared<T>& shared) {
  return write_function(*shared.value);
}

}  // namespace

std::string serialize(const Function& function) {
  return std::visit([](const auto& kind) { return write_function(kind); }, function);
}

std::string serialize(const List& list) {
  std::string text;
  for (const Function& function : list) {
    text += concat(text.empty() ? "" : " ", serialize(function));
  }
  return text.empty() ? "none" : text;
}

}  // namespace panto::transform
