#pragma once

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
  int jobs() const { return settings_.load.control.threads; }
  bool writes_frames() const { return frame_range_.has_value(); }

  /// Several inputs only for a format that holds many pages.
  void write(std::span<const std::string> inputs, const Output& output, int threads) const;
  void write_numbered_frames(const std::string& path, const NumberedName& name,
                             InputGuard& guard) const;

 private:
  void write_pages(std::span<const std::string> inputs, const Output& output, int threads) const;
  Frames frames_of(const Input& input) const;

  Console& console_;
  Format format_;
  Compression compression_;
  std::optional<FrameRange> frame_range_;
  double frames_per_second_;
  /// In a batch the bar counts files.
  bool shows_frame_progress_;
  PageOptions page_options_;
  Settings settings_;
};

}  // namespace panto::cli
