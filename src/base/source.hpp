// The text that documents and style sheets were read from, and places in it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

namespace panto {

struct LineAndColumn {
  int line = 0;
  int column = 0;

  bool operator==(const LineAndColumn&) const = default;
};

/// One UTF-8 text. Parsers keep views into it, so it never moves.
class Source {
 public:
  /// `name` is for messages. `location` is what relative URLs in the text are resolved against:
  /// the file's own path, or empty for a text that came from no file.
  Source(std::string name, std::string text, std::filesystem::path location = {});
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  const std::string& name() const { return name_; }
  std::string_view text() const { return text_; }
  const std::filesystem::path& location() const { return location_; }

  LineAndColumn locate(std::size_t offset) const;

 private:
  struct Milestone {
    std::size_t offset = 0;
    LineAndColumn place;
  };
  Milestone advance(Milestone from, std::size_t offset) const;

  std::string name_;
  std::string text_;
  std::filesystem::path location_;
  // Most texts give no message, so the index is built by the first call of locate().
  mutable std::once_flag indexed_;
  mutable std::vector<Milestone> milestones_;
};

/// A byte of a source. The default is nowhere.
struct Position {
  const Source* source = nullptr;
  std::uint32_t offset = 0;

  Position operator+(std::size_t bytes) const {
    return {source, static_cast<std::uint32_t>(offset + bytes)};
  }
  bool operator==(const Position&) const = default;
};

}  // namespace panto
