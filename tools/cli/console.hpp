// All that the command says on standard error.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <mutex>
#include <string>
#include <string_view>
#include <unordered_set>

#include "panto/panto.hpp"
#include "reporter.hpp"

namespace panto::cli {

/// What to print for an exception: `Failed`'s error, running out of memory, or a fault of ours.
Diagnostic diagnostic_of(const std::exception& exception);

/// "file:line:column", or as much of that as is known, made printable.
std::string place_of(std::string_view file, int line, int column);

/// Whether a file descriptor is a terminal that wants colour, going by NO_COLOR and TERM.
bool wants_color(int descriptor);

enum class Verbosity : std::uint8_t {
  /// No warnings, notes or progress.
  quiet,
  /// No harmless warnings.
  normal,
  verbose
};

/// Any thread may call any member. All text is made printable.
class Console final : public Reporter {
 public:
  explicit Console(Verbosity verbosity = Verbosity::normal) : verbosity_(verbosity) {}

  Verbosity verbosity() const { return verbosity_; }
  /// Only before other threads use it.
  void set_verbosity(Verbosity verbosity) { verbosity_ = verbosity; }

  bool shows(const Diagnostic& warning) const;
  /// Prints a warning that it shows, unless it has been printed before.
  void warn(const Diagnostic& warning) override;
  void error(const Diagnostic& error);
  void note(std::string_view line);

  /// Keeps a bar below the messages, on a terminal only, until `done` reaches `total`.
  void show_progress(std::size_t done, std::size_t total);
  void hide_progress();

 private:
  /// The caller holds the mutex.
  void write_above_bar(std::string_view text);

  Verbosity verbosity_;
  std::mutex mutex_;
  std::unordered_set<std::string> printed_warnings_;
  std::string bar_;
  std::chrono::steady_clock::time_point next_bar_;
};

}  // namespace panto::cli
