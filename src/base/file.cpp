#include "base/file.hpp"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/files.hpp"

namespace panto {
namespace {

[[noreturn]] void fail_to_read(const std::filesystem::path& path, const std::string& cause) {
  throw Failure({Code::cannot_read, "cannot read the file: " + cause, path.string()});
}

std::string last_system_error() {
  return std::generic_category().message(errno);
}

platform::Descriptor open_to_read(const std::filesystem::path& path, FileKind kind) {
  constexpr int flags = O_RDONLY | O_CLOEXEC | O_NOCTTY;
  // Opening a pipe would wait for a writer, and a link may have appeared since the gate looked.
  return kind == FileKind::regular ? platform::open_without_links(path, flags | O_NONBLOCK)
                                   : platform::Descriptor(open(path.c_str(), flags));
}

}  // namespace

std::string read_file(const std::filesystem::path& path, FileKind kind, const Task& task) {
  const platform::Descriptor file = open_to_read(path, kind);
  struct stat status {};
  if (!file || fstat(file.number(), &status) != 0) {
    fail_to_read(path, last_system_error());
  }
  if (kind == FileKind::regular && !S_ISREG(status.st_mode)) {
    fail_to_read(path, "it is not a regular file");
  }
  task.require(Limit::input_bytes, status.st_size);

  // The spare byte lets the read that finds the end go without growing the string.
  constexpr std::size_t least_growth = 65'536;
  std::string bytes(status.st_size + 1, '\0');
  std::size_t size = 0;
  while (const ssize_t count = read(file.number(), &bytes[size], bytes.size() - size)) {
    if (count < 0 && errno != EINTR) {
      fail_to_read(path, last_system_error());
    }
    size += std::max<ssize_t>(count, 0);
    task.require(Limit::input_bytes, size);
    task.checkpoint();
    if (size == bytes.size()) {
      bytes.resize(size + least_growth);
    }
  }
  bytes.resize(size);
  return bytes;
}

}  // namespace panto
