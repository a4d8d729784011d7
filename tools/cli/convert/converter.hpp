#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "arguments.hpp"
#include "console.hpp"
#include "convert/format.hpp"
#include "convert/frame_range.hpp"
#include "convert/input_guard.hpp"
#include "input.hpp"
#include "settings.hpp"

namespace panto::cli {

/// Writes inputs as the options ask. Any thread may call it. Members throw `Failed`.
class Converter {
 public:
  /// Throws `UsageError`.
  Converter(const Arguments& arguments, Console& console);

  const Format& format() const { return format_; }
  const Settings& settings() const { return settings_; }
  int jobs() const { return settings_.load.control.threads; }
  /// Empty unless each frame gets a file of its own.
  const std::optional<NumberedName>& numbered_name() const { return numbered_name_; }

  /// Several inputs only for a format that holds many pages.
  void write(std::span<const std::string> inputs, const Output& output, int threads) const;
  /// The same on `jobs` threads, and then on one if memory runs out. The timeout covers both tries.
  void write_or_retry(std::span<const std::string> inputs, const Output& output, int jobs) const;
  /// Its timeout costs no other file. `exit_if_work_is_left` must be called before this ends.
  void write_in_batch(const std::string& input, const std::string& output, int threads) const;
  void write_numbered_frames(const std::string& path, const NumberedName& name,
                             InputGuard& guard) const;

 private:
  void write_pages(std::span<const std::string> inputs, const Output& output, int threads) const;
  void write_film(const Input& input, const Output& output) const;
  /// Calls `write` with the options for one picture of the input, and says if that is blank.
  void write_still(const Input& input,
                   const std::function<Result<>(const RenderOptions&)>& write) const;
  Frames frames_of(const Input& input) const;

  Console& console_;
  Format format_;
  Compression compression_;
  std::optional<FrameRange> frame_range_;
  double frames_per_second_;
  int plays_;
  std::optional<NumberedName> numbered_name_;
  /// In a batch the bar counts files.
  bool shows_frame_progress_;
  bool notes_blanks_;
  Encoding encoding_;
  PageOptions page_options_;
  Settings settings_;
};

}  // namespace panto::cli
