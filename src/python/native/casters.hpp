// How the library's plain values cross into Python and back.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include <nanobind/nanobind.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "panto/panto.hpp"

namespace panto::python {

namespace nb = nanobind;

/// For text that may hold a file's name, which need not be UTF-8.
inline nb::object lenient_str(std::string_view text) {
  PyObject* decoded = PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "surrogateescape");
  if (decoded == nullptr) {
    throw nb::python_error();
  }
  return nb::steal(decoded);
}

inline std::string_view view_of(const nb::bytes& bytes) {
  return {bytes.c_str(), bytes.size()};
}

/// These two give the tuples that `_outcome.py` takes apart.
inline nb::object to_python(const Diagnostic& diagnostic) {
  return nb::make_tuple(static_cast<int>(diagnostic.code), lenient_str(diagnostic.message),
                        lenient_str(diagnostic.file), diagnostic.line, diagnostic.column,
                        is_harmless(diagnostic.code));
}

inline nb::tuple outcome(const Result<>& result, const nb::object& value = nb::none()) {
  nb::list warnings;
  for (const Diagnostic& warning : result.warnings()) {
    warnings.append(to_python(warning));
  }
  return nb::make_tuple(value, result ? nb::none() : to_python(result.error()), warnings);
}

/// With the value that `convert` makes of the result's, if it has one.
template <class T, class Convert>
nb::tuple outcome_of(Result<T> result, Convert convert) {
  return result ? outcome(result, nb::cast(convert(std::move(*result)))) : outcome(result);
}

template <class T>
nb::tuple outcome_of(Result<T> result) {
  return outcome_of(std::move(result), [](T value) { return value; });
}

}  // namespace panto::python

namespace nanobind::detail {

/// A structure that is nothing but numbers is a sequence of them in Python.
template <class Structure, class Number>
struct NumbersCaster {
  using Numbers = std::array<Number, sizeof(Structure) / sizeof(Number)>;
  NB_TYPE_CASTER(Structure, make_caster<Numbers>::Name)

  bool from_python(handle source, std::uint32_t flags, cleanup_list* cleanup) noexcept {
    make_caster<Numbers> numbers;
    if (!numbers.from_python(source, flags, cleanup)) {
      return false;
    }
    value = std::bit_cast<Structure>(numbers.value);
    return true;
  }

  static handle from_cpp(Structure structure, rv_policy policy, cleanup_list* cleanup) noexcept {
    return make_caster<Numbers>::from_cpp(std::bit_cast<Numbers>(structure), policy, cleanup);
  }
};

template <>
struct type_caster<panto::Point> : NumbersCaster<panto::Point, double> {};
template <>
struct type_caster<panto::Size> : NumbersCaster<panto::Size, double> {};
template <>
struct type_caster<panto::Rect> : NumbersCaster<panto::Rect, double> {};
template <>
struct type_caster<panto::Matrix> : NumbersCaster<panto::Matrix, double> {};
template <>
struct type_caster<panto::Color> : NumbersCaster<panto::Color, float> {};

}  // namespace nanobind::detail
