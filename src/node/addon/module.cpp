// The addon's entry point, which runs once for each JavaScript thread that loads it.
#include <cstdlib>
#include <utility>

#include <napi.h>

#include "executor.hpp"
#include "exports.hpp"

namespace panto::node {
namespace {

Executor& executor_of(Napi::Env env) {
  auto* const executor = env.GetInstanceData<Executor>();
  if (executor == nullptr) {
    throw Napi::Error::New(env, "the executor is not open");
  }
  return *executor;
}

/// glibc gives free memory back to the system, and the next picture pays a page fault for each page
/// of it. It keeps more once it has seen a large block freed; see M_MMAP_THRESHOLD in mallopt(3).
/// Unlike `mallopt`, this leaves alone a process that has chosen its own settings.
void let_heap_keep_free_memory() {
  constexpr std::size_t large_block = 16 << 20;
  // Volatile, or the compiler would drop a block that nothing reads.
  void* volatile block = std::malloc(large_block);
  std::free(block);
}

Napi::Value open_executor(Arguments arguments) {
  let_heap_keep_free_memory();
  arguments.Env().SetInstanceData(
      new Executor(arguments[0].As<Napi::Function>(), read_as<int>(arguments[1])));
  return {};
}

Napi::Value close_executor(Arguments arguments) {
  executor_of(arguments.Env()).close();
  return {};
}

Napi::Value cancel_call(Arguments arguments) {
  executor_of(arguments.Env()).cancel(read_as<Executor::CallId>(arguments[0]));
  return {};
}

Napi::Value answer_call(Arguments arguments) {
  executor_of(arguments.Env())
      .answer(read_as<Executor::CallId>(arguments[0]), read_answer(arguments[1]));
  return {};
}

Napi::Value library_version(Arguments arguments) {
  return to_js(arguments.Env(), version());
}

Exports module_exports() {
  return {.functions = {{"open", open_executor},
                        {"close", close_executor},
                        {"cancel", cancel_call},
                        {"answer", answer_call},
                        {"version", library_version}}};
}

/// The terms are the function's `this`. With an `id` it only starts the call; without, it gives the
/// outcome.
Napi::Value invoke(const Operation& operation, Arguments arguments) {
  const Napi::Env env = arguments.Env();
  Work work = operation.prepare(arguments);
  Terms terms = read_terms(arguments.This());
  if (const Napi::Value id = member(arguments.This(), "id"); !id.IsUndefined()) {
    executor_of(env).start(env, read_as<Executor::CallId>(id), std::move(work), std::move(terms));
    return {};
  }
  terms.ask = [&](int loader, std::string_view url, const Control&) {
    const auto ask = member(arguments.This(), "ask").As<Napi::Function>();
    return read_answer(ask({to_js(env, loader), to_js(env, url)}));
  };
  return make_outcome(env, Call::perform(work, terms));
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  Napi::Object operations = Napi::Object::New(env);
  for (const Exports& part :
       {module_exports(), element_exports(), image_exports(), inspection_exports(),
        loading_exports(), rendering_exports(), resvg_exports(), transform_exports()}) {
    for (const Operation& operation : part.operations) {
      const auto call = [operation](Arguments arguments) { return invoke(operation, arguments); };
      operations.Set(operation.name, Napi::Function::New(env, call, operation.name));
    }
    for (const Function& function : part.functions) {
      exports.Set(function.name, Napi::Function::New(env, function.evaluate, function.name));
    }
  }
  exports.Set("operations", operations);
  return exports;
}

}  // namespace
}  // namespace panto::node

NAPI_MODULE_INIT() {
  return Napi::RegisterModule(env, exports, panto::node::initialize);
}
