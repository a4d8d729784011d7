// Plain values between JavaScript and C++. The TypeScript side has checked them, and gives an
// enumerator as its number.
#pragma once

#include <cstdint>
#include <filesystem>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <napi.h>

#include "panto/panto.hpp"

namespace panto::node {

/// Calls that are in flight share a document with JavaScript.
using SharedDocument = std::shared_ptr<Document>;

// From JavaScript

void read(const Napi::Value& value, bool& target);
void read(const Napi::Value& value, int& target);
void read(const Napi::Value& value, std::int64_t& target);
void read(const Napi::Value& value, double& target);
/// From a string, as UTF-8, or from a `Uint8Array`.
void read(const Napi::Value& value, std::string& target);
void read(const Napi::Value& value, std::filesystem::path& target);
void read(const Napi::Value& value, Point& target);
void read(const Napi::Value& value, Size& target);
void read(const Napi::Value& value, Rect& target);
void read(const Napi::Value& value, Matrix& target);
void read(const Napi::Value& value, Color& target);
void read(const Napi::Value& value, Image& target);

template <class Enum>
requires std::is_enum_v<Enum>
void read(const Napi::Value& value, Enum& target) {
  target = static_cast<Enum>(value.As<Napi::Number>().Int32Value());
}

template <class T>
void read(const Napi::Value& value, std::optional<T>& target) {
  if (!value.IsUndefined()) {
    read(value, target.emplace());
  }
}

/// What `convert` makes of each item of an array.
template <class Convert>
auto read_each(const Napi::Value& value, Convert convert) {
  const auto array = value.As<Napi::Array>();
  std::vector<std::decay_t<std::invoke_result_t<Convert, Napi::Value>>> items;
  for (std::uint32_t index = 0; index < array.Length(); ++index) {
    items.push_back(convert(array.Get(index)));
  }
  return items;
}

template <class T>
T read_as(const Napi::Value& value);

template <class T>
void read(const Napi::Value& value, std::vector<T>& target) {
  target = read_each(value, read_as<T>);
}

template <class T>
T read_as(const Napi::Value& value) {
  T target{};
  read(value, target);
  return target;
}

inline Napi::Value member(const Napi::Value& object, const char* name) {
  return object.As<Napi::Object>().Get(name);
}

/// Leaves the target as it is where the member is undefined.
template <class T>
void read_member(const Napi::Value& object, const char* name, T& target) {
  if (const Napi::Value value = member(object, name); !value.IsUndefined()) {
    read(value, target);
  }
}

/// The memory of a `Uint8Array` itself.
std::span<std::uint8_t> bytes_of(const Napi::Value& array);

// To JavaScript

Napi::Value to_js(Napi::Env env, bool value);
Napi::Value to_js(Napi::Env env, int value);
Napi::Value to_js(Napi::Env env, std::int64_t value);
Napi::Value to_js(Napi::Env env, double value);
Napi::Value to_js(Napi::Env env, std::string_view text);
Napi::Value to_js(Napi::Env env, Point point);
Napi::Value to_js(Napi::Env env, Size size);
Napi::Value to_js(Napi::Env env, const Rect& rect);
Napi::Value to_js(Napi::Env env, const Matrix& matrix);
Napi::Value to_js(Napi::Env env, const Diagnostic& diagnostic);
/// These two become handles. JavaScript must keep an element's document alive.
Napi::Value to_js(Napi::Env env, Element element);
Napi::Value to_js(Napi::Env env, const Transform& transform);
Napi::Value to_js(Napi::Env env, const Geometry3d& in_space);
Napi::Value to_js(Napi::Env env, const Declaration& declaration);
Napi::Value to_js(Napi::Env env, const PropertyExplanation& property);
Napi::Value to_js(Napi::Env env, const MatrixStep& step);
Napi::Value to_js(Napi::Env env, const Explanation& explanation);
Napi::Value to_js(Napi::Env env, const Timing& timing);
Napi::Value to_js(Napi::Env env, const Color& color);
Napi::Value to_js(Napi::Env env, const Difference& difference);

template <class T>
Napi::Value to_js(Napi::Env env, const std::optional<T>& value) {
  return value ? to_js(env, *value) : env.Null();
}

template <class T>
Napi::Value to_js(Napi::Env env, const std::vector<T>& items) {
  Napi::Array array = Napi::Array::New(env, items.size());
  for (std::uint32_t index = 0; index < items.size(); ++index) {
    array.Set(index, to_js(env, items[index]));
  }
  return array;
}

Napi::Value make_object(Napi::Env env,
                        std::initializer_list<std::pair<const char*, Napi::Value>> members);

/// How a result's bytes become a `Buffer`. Node.js frees lent memory only when the event loop
/// turns, so a synchronous call must copy.
enum class Handover { lend, copy };

using Bytes = std::vector<std::uint8_t>;

Napi::Value make_buffer(Napi::Env env, Bytes bytes, Handover handover);

}  // namespace panto::node
