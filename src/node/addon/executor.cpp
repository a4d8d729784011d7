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

struct Executor::Sleeper {
  std::condition_variable woken;
  bool is_asleep = false;

  void wake() {
    is_asleep = false;
    woken.notify_one();
  }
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
  for (Sleeper* sleeper : std::exchange(sleepers_, {})) {
    sleeper->wake();
  }
  std::vector<std::thread> threads = std::exchange(threads_, {});
  lock.unlock();

  for (const auto& [id, job] : jobs_) {
    job->stop.request_stop();
  }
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

std::size_t Executor::at_work() const {
  return threads_.size() - sleepers_.size() - waiting_;
}

void Executor::staff_queue() {
  if (is_closed_ || queue_.empty() || at_work() >= concurrency_) {
    return;
  }
  if (!sleepers_.empty()) {
    sleepers_.back()->wake();
    sleepers_.pop_back();
    return;
  }
  try {
    threads_.emplace_back([this] { serve(); });
  } catch (const std::system_error&) {
    // The system has no more threads to give; those we have do the work.
  }
}

void Executor::serve() {
  Sleeper self;
  Lock lock(mutex_);
  while (!is_closed_) {
    if (!queue_.empty() && at_work() <= concurrency_) {
      run_next(lock);
    } else {
      self.is_asleep = true;
      sleepers_.push_back(&self);
      self.woken.wait(lock, [&self] { return !self.is_asleep; });
    }
  }
}

void Executor::run_next(Lock& lock) {
  const std::shared_ptr<Job> job = std::move(queue_.front());
  queue_.pop_front();
  Work work = std::move(job->work);
  lock.unlock();
  finish(job->id, Call::perform(work, job->terms));
  // What the work holds is freed after the reply is on its way, and not on JavaScript's thread.
  work = nullptr;
  lock.lock();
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
  answered_.wait_until(lock, control.stop,
                       control.deadline.value_or(std::chrono::steady_clock::time_point::max()),
                       [&job] { return job.answer.has_value(); });
  --waiting_;
  return std::exchange(job.answer, std::nullopt).value_or(Answer{.has_failed = true});
}

}  // namespace panto::node
