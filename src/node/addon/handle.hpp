// C++ values that JavaScript holds but cannot look into.
#pragma once

#include <any>
#include <cstdint>
#include <utility>

#include <napi.h>

namespace panto::node {

/// `weight` is roughly the bytes that the value keeps alive, which tells V8 when to collect.
template <class T>
Napi::Value make_handle(Napi::Env env, T value, std::int64_t weight = 256) {
  const auto release = [weight](Napi::BasicEnv owner, std::any* held) {
    delete held;
    Napi::MemoryManagement::AdjustExternalMemory(owner, -weight);
  };
  const auto handle = Napi::External<std::any>::New(env, new std::any(std::move(value)), release);
  Napi::MemoryManagement::AdjustExternalMemory(env, weight);
  return handle;
}

/// Throws if the value is not a handle of that type.
template <class T>
const T& from_handle(const Napi::Value& handle) {
  return std::any_cast<const T&>(*handle.As<Napi::External<std::any>>().Data());
}

}  // namespace panto::node
