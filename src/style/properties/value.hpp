#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

namespace panto::style {

class Value;

/// What can be done with the values of one type; see value_type.hpp.
struct ValueType {
  /// Both null for a type whose bytes can simply be copied.
  void (*copy)(const void* from, void* to);
  void (*destroy)(void* storage);
  bool (*equal)(const Value& one, const Value& other);
  std::size_t (*hash)(const Value& value);
  std::size_t (*bulk)(const Value& value);
  std::string (*serialize)(const Value& value);
  /// Each gives nothing where the type, or this pair of values, can only be swapped.
  std::optional<Value> (*interpolate)(const Value& from, const Value& to, double progress);
  std::optional<Value> (*add)(const Value& base, const Value& addend);
  std::optional<Value> (*accumulate)(const Value& base, const Value& addend, double times);
};

/// A computed value of any type. Copying one never allocates.
class Value {
 public:
  /// Holds nothing, and can only be assigned to.
  Value() = default;
  /// Use `make_value`, which knows the type's operations.
  template <class T>
  Value(const ValueType& type, T value) : type_(&type) {
    if constexpr (is_inline<T>) {
      new (storage_.data()) T(std::move(value));
    } else {
      new (storage_.data()) Pointer(std::make_shared<T>(std::move(value)));
    }
  }
  Value(const Value& other) noexcept { copy_from(other); }
  Value& operator=(const Value& other) noexcept {
    if (this != &other) {
      destroy();
      copy_from(other);
    }
    return *this;
  }
  ~Value() { destroy(); }

  /// `T` must be the type that it holds.
  template <class T>
  const T& as() const {
    const Stored<T>& stored = *std::launder(reinterpret_cast<const Stored<T>*>(storage_.data()));
    if constexpr (is_inline<T>) {
      return stored;
    } else {
      return *static_cast<const T*>(stored.get());
    }
  }
  const ValueType& type() const { return *type_; }
  /// See bulk.hpp.
  std::size_t bulk() const { return type_->bulk(*this); }

  bool operator==(const Value& other) const {
    return type_ == other.type_ && (type_ == nullptr || type_->equal(*this, other));
  }

  static constexpr std::size_t capacity = 64;
  template <class T>
  static constexpr bool is_inline = sizeof(T) <= capacity&& std::is_nothrow_copy_constructible_v<T>;
  using Pointer = std::shared_ptr<const void>;
  /// What lies in the value's own bytes when it holds a `T`.
  template <class T>
  using Stored = std::conditional_t<is_inline<T>, T, Pointer>;

 private:
  void copy_from(const Value& other) noexcept {
    type_ = other.type_;
    if (type_ != nullptr && type_->copy != nullptr) {
      type_->copy(other.storage_.data(), storage_.data());
    } else {
      storage_ = other.storage_;
    }
  }
  void destroy() noexcept {
    if (type_ != nullptr && type_->destroy != nullptr) {
      type_->destroy(storage_.data());
    }
  }

  const ValueType* type_ = nullptr;
  alignas(double) std::array<std::byte, capacity> storage_{};
};

inline std::string serialize(const Value& value) {
  return value.type().serialize(value);
}

}  // namespace panto::style
