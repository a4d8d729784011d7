#include "codec/spool.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include <fcntl.h>
#include <unistd.h>

#include "base/failure.hpp"

namespace panto::codec {
namespace {

/// Null if there can be none. Unlike `std::tmpfile`, it follows TMPDIR and is closed on exec.
std::FILE* open_nameless_file() {
  std::error_code error;
  std::string name = std::filesystem::temp_directory_path(error) / "panto-XXXXXX";
  const int descriptor = error ? -1 : mkostemp(name.data(), O_CLOEXEC);
  if (descriptor < 0) {
    return nullptr;
  }
  unlink(name.c_str());
  std::FILE* const file = fdopen(descriptor, "w+b");
  if (file == nullptr) {
    close(descriptor);
  }
  return file;
}

[[noreturn]] void fail_to_spool() {
  throw Failure(Code::cannot_write, {},
                "cannot keep the frames in the temporary folder, which TMPDIR names: " +
                    std::generic_category().message(errno));
}

}  // namespace

void Spool::write(std::string_view bytes) {
  if (size_ <= memory_ && size_ + bytes.size() > memory_) {
    file_.reset(open_nameless_file());
  }
  size_ += bytes.size();
  if (!file_) {
    head_ += bytes;
  } else if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) {
    fail_to_spool();
  }
}

void Spool::replay(const ByteSink& sink) {
  if (file_ && std::fseek(file_.get(), 0, SEEK_SET) != 0) {
    fail_to_spool();
  }
  sink(head_);
  if (!file_) {
    return;
  }
  std::string piece(1 << 18, 0);
  while (const std::size_t size = std::fread(piece.data(), 1, piece.size(), file_.get())) {
    sink({piece.data(), size});
  }
  if (std::ferror(file_.get()) != 0) {
    fail_to_spool();
  }
}

}  // namespace panto::codec
