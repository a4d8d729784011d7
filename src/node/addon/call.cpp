#include "call.hpp"

#include <algorithm>
#include <chrono>
#include <new>
#include <stdexcept>

namespace panto::node {
namespace {

struct CallFailure {
  Diagnostic error;
};

thread_local const Call* current_call = nullptr;

}  // namespace

Answer read_answer(const Napi::Value& value) {
  if (value.IsNull() || value.IsBoolean()) {
    return {.has_failed = value.IsBoolean()};
  }
  return {.bytes = read_as<std::string>(value)};
}

Terms read_terms(const Napi::Value& object) {
  Terms terms;
  read_member(object, "threads", terms.threads);
  read_member(object, "timeout", terms.timeout);
  read_member(object, "strict", terms.strict);
  return terms;
}

Napi::Value make_outcome(Napi::Env env, const Outcome& outcome) {
  Napi::Object object = Napi::Object::New(env);
  if (outcome.error) {
    object.Set("error", to_js(env, *outcome.error));
  } else {
    object.Set("value", outcome.reply(env));
  }
  if (!outcome.warnings.empty()) {
    object.Set("warnings", to_js(env, outcome.warnings));
  }
  return object;
}

Call::Call(const Terms& terms)
    : terms_(terms),
      control_{.threads = terms.threads, .stop = terms.stop, .strict = terms.strict} {
  if (terms.timeout) {
    control_.deadline = deadline_after(*terms.timeout);
  }
}

Outcome Call::perform(const Work& work, const Terms& terms) {
  Call call(terms);
  Outcome outcome;
  // The loader of a synchronous call may make calls of its own.
  const Call* const outer = std::exchange(current_call, &call);
  try {
    outcome.reply = work(call);
  } catch (CallFailure& failure) {
    outcome.error = std::move(failure.error);
  } catch (const std::bad_alloc&) {
    outcome.error = {.code = Code::out_of_memory, .message = "out of memory"};
  } catch (const std::exception& exception) {
    outcome.error = {.code = Code::internal, .message = exception.what()};
  }
  current_call = outer;
  outcome.warnings = std::move(call.warnings_);
  return outcome;
}

ResourceLoader Call::loader_numbered(int loader) {
  return [loader](std::string_view url) {
    if (current_call == nullptr) {
      throw std::logic_error("a resource was asked for on a thread that cannot reach its loader");
    }
    Answer answer = current_call->terms_.ask(loader, url, current_call->control_);
    if (answer.has_failed) {
      throw std::runtime_error("the resource loader gave no answer");
    }
    return std::move(answer.bytes);
  };
}

void Call::adopt(const Result<>& result) {
  // Two steps of one call may meet the same fault.
  const std::size_t earlier = warnings_.size();
  for (const Diagnostic& warning : result.warnings()) {
    if (std::count(warnings_.data(), warnings_.data() + earlier, warning) == 0) {
      warnings_.push_back(warning);
    }
  }
  if (result) {
    return;
  }
  // The library cannot tell a loader that failed from a wait for it that was given up.
  const bool is_late = control_.deadline && std::chrono::steady_clock::now() >= *control_.deadline;
  if (result.error().code == Code::internal && is_late) {
    fail(Code::cancelled, "stopped because the timeout passed");
  }
  throw CallFailure{result.error()};
}

Reply Call::reply(const Result<>& result) {
  adopt(result);
  return [](Napi::Env env) { return env.Undefined(); };
}

Reply Call::reply(Result<Image> result) {
  Image image = adopt_value(std::move(result));
  return [width = image.width, height = image.height,
          data = reply_with_buffer(std::move(image.rgba))](Napi::Env env) {
    return make_object(
        env, {{"width", to_js(env, width)}, {"height", to_js(env, height)}, {"data", data(env)}});
  };
}

Reply Call::reply_with_buffer(Bytes bytes) const {
  return [bytes = std::move(bytes), handover = terms_.handover](Napi::Env env) mutable {
    return make_buffer(env, std::move(bytes), handover);
  };
}

void fail(Code code, std::string message) {
  throw CallFailure{{.code = code, .message = std::move(message)}};
}

Sink sink_into(Bytes& bytes) {
  return [&bytes](std::string_view more) {
    const auto* const first = reinterpret_cast<const std::uint8_t*>(more.data());
    bytes.insert(bytes.end(), first, first + more.size());
    return true;
  };
}

}  // namespace panto::node
