#include "streams.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include <unistd.h>

#include "console.hpp"
#include "platform/descriptor.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

[[noreturn]] void fail_with_errno(Code code, std::string_view what, std::string_view file) {
  const std::string cause = std::generic_category().message(errno);
  throw Failed({.code = code, .message = join(what, ": ", cause), .file = std::string(file)});
}

std::string read_stream(std::FILE* stream, std::string_view name, std::uint64_t most) {
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (bytes.size() <= most && std::feof(stream) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), stream));
    if (std::ferror(stream) != 0) {
      fail_with_errno(Code::cannot_read, "cannot be read", name);
    }
  }
  return bytes;
}

}  // namespace

std::string read_bytes(std::string_view path, std::uint64_t most) {
  if (path == standard_stream) {
    return read_stream(stdin, "stdin", most);
  }
  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(std::string(path).c_str(), "rb"));
  if (!file) {
    fail_with_errno(Code::cannot_read, "cannot be read", path);
  }
  return read_stream(file.get(), path, most);
}

bool write_to_standard_output(std::string_view bytes) {
  return platform::write_all(STDOUT_FILENO, bytes);
}

void print(std::string_view text) {
  if (!write_to_standard_output(text)) {
    fail_with_errno(Code::cannot_write, "cannot be written", "stdout");
  }
}

}  // namespace panto::cli
