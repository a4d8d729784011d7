#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

/// The value of `d` and of `path()`. It stays text, for `parse_path`, because an attribute with an
/// error is still drawn up to the error, and so the cascade need not read the largest part of most
/// files.
class PathData {
 public:
  /// `none`.
  PathData() = default;
  /// An attribute's text, which must outlive the value.
  static PathData borrow(std::string_view text, Position position);
  static PathData own(std::string text, Position position = {});

  std::string_view text() const { return text_; }
  Position position() const { return position_; }

  bool operator==(const PathData& other) const { return text_ == other.text_; }

 private:
  std::string_view text_;
  std::shared_ptr<const std::string> owner_;
  Position position_;
};

/// A string that is all valid path data.
std::optional<PathData> take_path_string(Reader& in);
std::optional<PathData> take_path_or_none(Reader& in);

std::string serialize(const PathData& path);
std::optional<PathData> interpolate(const PathData& from, const PathData& to, double progress);
std::optional<PathData> accumulate(const PathData& base, const PathData& addend, double times);

}  // namespace panto::style
