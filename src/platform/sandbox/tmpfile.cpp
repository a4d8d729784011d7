// Cairo keeps the body of a PostScript file in a `tmpfile`, which the C library opens in /tmp. That
// folder may hold other people's uploads, so the command replaces the function and stays out of it.
#include <cstdio>
#include <memory>
#include <new>

#include <unistd.h>

#include "platform/scratch_file.hpp"

namespace panto::platform {
namespace {

int descriptor_of(void* file) {
  return static_cast<ScratchFile*>(file)->descriptor();
}

constexpr cookie_io_functions_t scratch_file_functions{
    .read = [](void* file, char* bytes,
               std::size_t size) { return read(descriptor_of(file), bytes, size); },
    .write = [](void* file, const char* bytes, std::size_t size) -> ssize_t {
      return write_all(descriptor_of(file), {bytes, size}) ? static_cast<ssize_t>(size) : 0;
    },
    .seek =
        [](void* file, auto* offset, int origin) {
          *offset = lseek(descriptor_of(file), *offset, origin);
          return *offset < 0 ? -1 : 0;
        },
    .close =
        [](void* file) {
          delete static_cast<ScratchFile*>(file);
          return 0;
        }};

std::FILE* open_scratch_stream() noexcept {
  try {
    auto file = std::make_unique<ScratchFile>();
    std::FILE* const stream =
        *file ? fopencookie(file.get(), "w+", scratch_file_functions) : nullptr;
    if (stream != nullptr) {
      // Closing the stream deletes it.
      [[maybe_unused]] const ScratchFile* const given = file.release();
    }
    return stream;
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

}  // namespace

// A library calls the one or the other, by the size of its file offsets.
[[gnu::visibility("default")]] std::FILE* own_tmpfile() asm("tmpfile");
[[gnu::visibility("default")]] std::FILE* own_tmpfile64() asm("tmpfile64");

std::FILE* own_tmpfile() {
  return open_scratch_stream();
}

std::FILE* own_tmpfile64() {
  return open_scratch_stream();
}

}  // namespace panto::platform
