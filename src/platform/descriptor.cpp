#include "platform/descriptor.hpp"

#include <cerrno>

#include <unistd.h>

namespace panto::platform {

Descriptor::~Descriptor() {
  if (number_ >= 0) {
    const int earlier_error = errno;
    close(number_);
    errno = earlier_error;
  }
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

}  // namespace panto::platform
