#pragma once

#include <filesystem>
#include <string_view>

#include "platform/descriptor.hpp"

namespace panto::api {

/// A file that takes its place only when it is whole. Until then it has no name, where the file
/// system can do that, so that not even a kill leaves anything behind. Members fail with
/// `cannot_write`.
class OutputFile {
 public:
  /// A link is followed, and a device or pipe is written directly.
  explicit OutputFile(std::filesystem::path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);
  void commit();

 private:
  void open_draft();
  /// Gives the nameless draft the target's name if that is free, and else one beside it.
  void name_draft();
  /// Tries names beside the target until `create` makes one, which becomes `draft_`.
  template <class Create>
  void claim_draft_name(Create create);
  /// With what `errno` says.
  [[noreturn]] void fail() const;

  /// As the caller gave it.
  std::filesystem::path path_;
  /// Where links lead; empty for what is written directly.
  std::filesystem::path target_;
  /// Empty while the draft has no name.
  std::filesystem::path draft_;
  platform::Descriptor file_;
};

}  // namespace panto::api
