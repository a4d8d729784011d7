// Which moments --frames and --fps ask for, and what numbered frames are called.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace panto::cli {

/// In seconds, up to but without its end, so that a loop does not show one moment twice.
struct FrameRange {
  double from = 0;
  /// Empty for the document's own duration.
  std::optional<double> to;

  bool operator==(const FrameRange&) const = default;
};

/// "FROM..TO" or "auto". Throws `UsageError`.
FrameRange parse_frame_range(std::string_view text);

/// A whole number, and at least 1.
double count_frames(double seconds, double per_second);

/// A file name with one "%d" or "%04d", in which "%%" is a percent sign.
class NumberedName {
 public:
  /// Empty for a name with no number in it. Throws `UsageError` for one with several.
  static std::optional<NumberedName> parse(std::string_view pattern);

  std::string with(std::size_t number) const;
  /// What stands before the number.
  const std::string& prefix() const { return before_; }

 private:
  std::string before_;
  std::size_t digits_ = 0;
  std::string after_;
};

}  // namespace panto::cli
