#include "console.hpp"

#include <cstdio>
#include <cstdlib>
#include <new>

#include <unistd.h>

#include "memory_limit.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

constexpr std::string_view erase_line = "\r\x1b[K";
constexpr std::string_view bold_red = "\x1b[1;31m";
constexpr std::string_view bold_yellow = "\x1b[1;33m";
constexpr std::string_view plain = "\x1b[0m";

bool is_capable_terminal(int descriptor) {
  const char* const kind = std::getenv("TERM");
  return isatty(descriptor) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

std::string message_line(const Diagnostic& diagnostic, std::string_view severity,
                         std::string_view color) {
  const std::string place = place_of(diagnostic.file, diagnostic.line, diagnostic.column);
  const std::string label =
      wants_color(STDERR_FILENO) ? join(color, severity, ":", plain) : join(severity, ":");
  return join(place.empty() ? "panto" : place, ": ", label, " ", printable(diagnostic.message),
              "\n");
}

std::string progress_bar(std::size_t done, std::size_t total) {
  constexpr std::size_t length = 30;
  const std::size_t filled = done * length / total;
  return join("[", std::string(filled, '#'), std::string(length - filled, '.'), "] ",
              std::to_string(done), "/", std::to_string(total));
}

}  // namespace

Diagnostic diagnostic_of(const std::exception& exception) {
  const auto* const failed = dynamic_cast<const Failed*>(&exception);
  if (memory_ran_out()) {
    return memory_refusal(failed != nullptr ? failed->error().file : "");
  }
  if (failed != nullptr) {
    return failed->error();
  }
  if (dynamic_cast<const std::bad_alloc*>(&exception) != nullptr) {
    return {.code = Code::out_of_memory, .message = "out of memory"};
  }
  return {.code = Code::internal, .message = exception.what()};
}

std::string place_of(std::string_view file, int line, int column) {
  std::string place = printable(file);
  for (const int number : {line, column}) {
    if (number <= 0 || place.empty()) {
      break;
    }
    place += ":" + std::to_string(number);
  }
  return place;
}

bool wants_color(int descriptor) {
  const char* const no_color = std::getenv("NO_COLOR");
  return (no_color == nullptr || *no_color == '\0') && is_capable_terminal(descriptor);
}

bool Console::shows(const Diagnostic& warning) const {
  return verbosity_ == Verbosity::verbose ||
         (verbosity_ == Verbosity::normal && !is_harmless(warning.code));
}

void Console::warn(const Diagnostic& warning) {
  // Forgetting now and then keeps the memory of a long batch steady.
  constexpr std::size_t warnings_remembered = 10'000;
  if (!shows(warning)) {
    return;
  }
  const std::string line = message_line(warning, "warning", bold_yellow);
  const std::lock_guard lock(mutex_);
  if (printed_warnings_.size() == warnings_remembered) {
    printed_warnings_.clear();
  }
  if (printed_warnings_.insert(line).second) {
    write_above_bar(line);
  }
}

void Console::error(const Diagnostic& error) {
  const std::lock_guard lock(mutex_);
  write_above_bar(message_line(error, "error", bold_red));
}

void Console::note(std::string_view line) {
  if (verbosity_ != Verbosity::quiet) {
    const std::lock_guard lock(mutex_);
    write_above_bar(printable(line) + '\n');
  }
}

void Console::show_progress(std::size_t done, std::size_t total) {
  constexpr std::chrono::milliseconds redraw_interval(100);
  if (done >= total) {
    hide_progress();
    return;
  }
  const std::chrono::steady_clock::time_point now = std::chrono::steady_clock::now();
  const std::lock_guard lock(mutex_);
  if (verbosity_ == Verbosity::quiet || now < next_bar_) {
    return;
  }
  next_bar_ = now + redraw_interval;
  if (is_capable_terminal(STDERR_FILENO)) {
    bar_ = progress_bar(done, total);
    write_above_bar({});
  }
}

void Console::hide_progress() {
  const std::lock_guard lock(mutex_);
  if (!bar_.empty()) {
    bar_.clear();
    write_above_bar(erase_line);
  }
}

void Console::write_above_bar(std::string_view text) {
  const std::string whole = join(bar_.empty() ? "" : erase_line, text, bar_);
  std::fwrite(whole.data(), 1, whole.size(), stderr);
}

}  // namespace panto::cli
