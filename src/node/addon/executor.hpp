#pragma once

#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <string_view>
#include <thread>
#include <unordered_map>
#include <vector>

#include <napi.h>

#include "call.hpp"

namespace panto::node {

/// Performs the asynchronous calls of one JavaScript thread, which alone may use its members.
///
/// It has threads of its own. On libuv's, renders would hold up file and DNS requests, and could
/// not be stopped when a worker is terminated.
class Executor {
 public:
  using CallId = std::int64_t;

  /// `listener(id, event, ...)` hears of "done", "progress" and "request".
  Executor(const Napi::Function& listener, std::size_t concurrency);
  Executor(const Executor&) = delete;
  Executor& operator=(const Executor&) = delete;
  ~Executor();

  void start(Napi::Env env, CallId id, Work work, Terms terms);
  /// These two do nothing for a call that is done.
  void cancel(CallId id);
  void answer(CallId id, Answer answer);

  /// Stops all calls and waits for the threads to end. No later call starts.
  void close();

 private:
  struct Job;
  struct Sleeper;
  using Lock = std::unique_lock<std::mutex>;
  /// Runs on JavaScript's thread.
  using Message = std::function<void(Napi::Env, const Napi::Function& listener)>;

  static void deliver(Napi::Env env, Napi::Function listener, std::nullptr_t*, Message* message);
  void post(Message message);
  void finish(CallId id, Outcome outcome);
  /// Threads that are neither asleep nor waiting for a loader.
  std::size_t at_work() const;
  void staff_queue();
  void serve();
  void run_next(Lock& lock);
  Answer ask(Job& job, int loader, std::string_view url, const Control& control);

  Napi::TypedThreadSafeFunction<std::nullptr_t, Message, deliver> mailbox_;
  std::size_t concurrency_;
  /// All that are not done. Only JavaScript's thread uses it.
  std::unordered_map<CallId, std::shared_ptr<Job>> jobs_;

  std::mutex mutex_;
  std::condition_variable_any answered_;
  std::deque<std::shared_ptr<Job>> queue_;
  std::vector<std::thread> threads_;
  /// The last to fall asleep is the first to be woken, as its caches and its heap are warm.
  std::vector<Sleeper*> sleepers_;
  /// Threads that wait for a loader. Others stand in for them, as the loader may itself be waiting
  /// for a call in the queue.
  std::size_t waiting_ = 0;
  bool is_closed_ = false;
};

}  // namespace panto::node
