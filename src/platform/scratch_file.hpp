#pragma once

#include "platform/descriptor.hpp"

namespace panto::platform {

/// An empty, nameless file in the folder that TMPDIR names or else /tmp, to read and write.
class ScratchFile {
 public:
  /// For a process that is about to lose that folder: opens files now, to be lent again and again.
  static void set_aside(int count);

  /// It is false if there can be none.
  ScratchFile();
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  explicit operator bool() const { return static_cast<bool>(file_); }
  int descriptor() const { return file_.number(); }

 private:
  Descriptor file_;
  bool is_lent_ = false;
};

}  // namespace panto::platform
