#include "executor.hpp"

#include <chrono>
#include <optional>
#include <stop_token>
#include <string>
#include <system_error>
#include <utility>

namespace panto::node {

struct Executor::Job {
  CallId id = 0;
  Work work;
  Terms terms;
  std::stop_source stop;
  /// The executor's lock guards it.
  std::optional<Answer> answer;
};

Executor::Executor(const Napi::Function& listener, std::size_t concurrency)
    : mailbox_(decltype(mailbox_)::New(listener.Env(), listener, "panto", 0, 1)),
      concurrency_(concurrency) {
  mailbox_.Unref(listener.Env());
  // Hooks run in reverse, so the threads end before the mailbox that they use.
  listener.Env().AddCleanupHook([this] { close(); });
}

Executor::~Executor() {
  close();
}

void Executor::start(Napi::Env env, CallId id, Work work, Terms terms) {
  const auto job = std::make_shared<Job>(Job{id, std::move(work), std::move(terms)});
  job->terms.stop = job->stop.get_token();
  job->terms.handover = Handover::lend;
  job->terms.ask = [this, &job = *job](int loader, std::string_view url, const Control& control) {
    return ask(job, loader, url, control);
  };
  job->terms.progress = [this, id](int frames_done) {
    post([=](Napi::Env owner, const Napi::Function& listener) {
      listener({to_js(owner, id), Napi::String::New(owner, "progress"), to_js(owner, frames_done)});
    });
  };

  Lock lock(mutex_);
  if (is_closed_) {
    return;
  }
  queue_.push_back(job);
  staff_queue();
  if (threads_.empty()) {
    queue_.clear();
    throw Napi::Error::New(env, "the system cannot start a thread");
  }
  lock.unlock();
  queued_.notify_one();

  // The process stays alive for just as long as there are calls.
  jobs_.emplace(id, job);
  mailbox_.Ref(env);
}

void Executor::cancel(CallId id) {
  const auto found = jobs_.find(id);
  if (found == jobs_.end()) {
    return;
  }
  found->second->stop.request_stop();
  const Lock lock(mutex_);
  if (std::erase(queue_, found->second) > 0) {
    finish(id, {.error = Diagnostic{.code = Code::cancelled, .message = "cancelled"}});
  }
}

void Executor::answer(CallId id, Answer answer) {
  if (const auto found = jobs_.find(id); found != jobs_.end()) {
    const Lock lock(mutex_);
    found->second->answer = std::move(answer);
    answered_.notify_all();
  }
}

void Executor::close() {
  Lock lock(mutex_);
  is_closed_ = true;
  std::vector<std::thread> threads = std::exchange(threads_, {});
  lock.unlock();

  for (const auto& [id, job] : jobs_) {
    job->stop.request_stop();
  }
  queued_.notify_all();
  for (std::thread& thread : threads) {
    thread.join();
  }
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the mailbox fixes the signature.
void Executor::deliver(Napi::Env env, Napi::Function listener, std::nullptr_t*, Message* message) {
  const std::unique_ptr<Message> owned(message);
  // It is null for what is left over when the JavaScript thread ends.
  if (env != nullptr) {
    (*owned)(env, listener);
  }
}

void Executor::post(Message message) {
  auto* const posted = new Message(std::move(message));
  if (mailbox_.NonBlockingCall(posted) != napi_ok) {
    delete posted;
  }
}

void Executor::finish(CallId id, Outcome outcome) {
  post([this, id, outcome = std::move(outcome)](Napi::Env env, const Napi::Function& listener) {
    jobs_.erase(id);
    if (jobs_.empty()) {
      mailbox_.Unref(env);
    }
    listener({to_js(env, id), Napi::String::New(env, "done"), make_outcome(env, outcome)});
  });
}

void Executor::staff_queue() {
  if (is_closed_ || queue_.size() <= idle_ || threads_.size() >= concurrency_ + waiting_) {
    return;
  }
  try {
    threads_.emplace_back([this] { serve(); });
    ++idle_;
  } catch (const std::system_error&) {
    // The system has no more threads to give; those we have do the work.
  }
}

void Executor::serve() {
  const auto has_turn = [this] {
    return !queue_.empty() && threads_.size() - idle_ < concurrency_ + waiting_;
  };
  Lock lock(mutex_);
  while (true) {
    queued_.wait(lock, [&] { return is_closed_ || has_turn(); });
    if (is_closed_) {
      return;
    }
    const std::shared_ptr<Job> job = std::move(queue_.front());
    queue_.pop_front();
    --idle_;
    lock.unlock();
    // What the work holds is freed here, and not on JavaScript's thread.
    finish(job->id, Call::perform(std::exchange(job->work, {}), job->terms));
    lock.lock();
    ++idle_;
  }
}

Answer Executor::ask(Job& job, int loader, std::string_view url, const Control& control) {
  post(
      [id = job.id, loader, url = std::string(url)](Napi::Env env, const Napi::Function& listener) {
        listener({to_js(env, id), Napi::String::New(env, "request"), to_js(env, loader),
                  to_js(env, url)});
      });

  Lock lock(mutex_);
  ++waiting_;
  staff_queue();
  queued_.notify_one();
  answered_.wait_until(lock, control.stop,
                       control.deadline.value_or(std::chrono::steady_clock::time_point::max()),
                       [&job] { return job.answer.has_value(); });
  --waiting_;
  return std::exchange(job.answer, std::nullopt).value_or(Answer{.has_failed = true});
}

}  // namespace panto::node
