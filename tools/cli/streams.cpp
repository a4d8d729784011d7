#include "streams.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include <unistd.h>

#include "platform/descriptor.hpp"
#include "reporter.hpp"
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

bool write_whole_file(const std::filesystem::path& path, const char* mode, std::string_view text) {
  std::FILE* const file = std::fopen(path.c_str(), mode);
  if (file == nullptr) {
    return false;
  }
  const bool is_written = std::fwrite(text.data(), 1, text.size(), file) == text.size();
  return std::fclose(file) == 0 && is_written;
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

void write_text_file(const std::filesystem::path& path, std::string_view text) {
  std::error_code ignored;
  std::filesystem::create_directories(path.parent_path(), ignored);
  const std::filesystem::file_status status = std::filesystem::symlink_status(path, ignored);
  const std::string beside = join(path.native(), ".", std::to_string(getpid()), ".part");
  // A device, or a link such as /dev/stdout, must not be replaced.
  const bool is_written =
      exists(status) && !is_regular_file(status)
          ? write_whole_file(path, "w", text)
          : write_whole_file(beside, "wx", text) && std::rename(beside.c_str(), path.c_str()) == 0;
  if (!is_written) {
    const std::string cause = std::generic_category().message(errno);
    std::filesystem::remove(beside, ignored);
    throw Failed({Code::cannot_write, "cannot write the file: " + cause, path.native()});
  }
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
