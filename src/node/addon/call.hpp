// One call from JavaScript. It has three steps: the arguments are read on JavaScript's thread, the
// work runs on any thread, and the reply is made on JavaScript's thread again.
#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <napi.h>

#include "values.hpp"

namespace panto::node {

class Call;

using Reply = std::function<Napi::Value(Napi::Env)>;
using Work = std::function<Reply(Call&)>;

/// What a resource loader in JavaScript said. It fails by throwing, and keeps the error itself.
struct Answer {
  std::optional<std::string> bytes{};
  bool has_failed = false;
};

/// From bytes, null for "not mine", or false for a failure.
Answer read_answer(const Napi::Value& value);

/// How a call runs, and how it reaches JavaScript meanwhile.
struct Terms {
  int threads = 0;
  /// In seconds, from when the work starts.
  std::optional<double> timeout{};
  bool strict = false;
  std::stop_token stop{};
  Handover handover = Handover::copy;
  std::function<Answer(int loader, std::string_view url, const Control& control)> ask{};
  std::function<void(int frames_done)> progress{};
};

/// Reads the members that JavaScript chooses.
Terms read_terms(const Napi::Value& object);

struct Outcome {
  std::optional<Diagnostic> error{};
  std::vector<Diagnostic> warnings{};
  Reply reply{};
};

/// Gives `{value, error, warnings}`, without the members that would be empty.
Napi::Value make_outcome(Napi::Env env, const Outcome& outcome);

class Call {
 public:
  /// Never throws: whatever goes wrong is the outcome's error.
  static Outcome perform(const Work& work, const Terms& terms);

  /// Asks the loader that JavaScript knows by this number, through whichever call the thread is
  /// performing. A document thus holds nothing of JavaScript's.
  static ResourceLoader loader_numbered(int loader);

  const Control& control() const { return control_; }
  const std::function<void(int)>& progress() const { return terms_.progress; }

  template <class Options>
  Options with_control(Options options) const {
    options.control = control_;
    return options;
  }

  /// Makes a result's warnings those of the call. If it is a failure, the call ends with it.
  void adopt(const Result<>& result);

  template <class T>
  T adopt_value(Result<T> result) {
    adopt(result);
    return *std::move(result);
  }

  template <class T>
  Reply reply(Result<T> result) {
    return [value = adopt_value(std::move(result))](Napi::Env env) { return to_js(env, value); };
  }
  /// With `undefined`.
  Reply reply(const Result<>& result);
  /// With `{width, height, data}`.
  Reply reply(Result<Image> result);
  Reply reply_with_buffer(Bytes bytes) const;

 private:
  explicit Call(const Terms& terms);

  const Terms& terms_;
  Control control_;
  std::vector<Diagnostic> warnings_;
};

/// Ends the call that the thread is performing.
[[noreturn]] void fail(Code code, std::string message);

/// Appends what it is given to `bytes`.
Sink sink_into(Bytes& bytes);

}  // namespace panto::node
