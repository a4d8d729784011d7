#include "codec/spool.hpp"

#include <cerrno>
#include <system_error>

#include <unistd.h>

#include "base/failure.hpp"

namespace panto::codec {
namespace {

[[noreturn]] void fail_to_spool() {
  throw Failure(Code::cannot_write, {},
                "cannot keep the output in the temporary folder, which TMPDIR names: " +
                    std::generic_category().message(errno));
}

}  // namespace

void Spool::write(std::string_view bytes) {
  size_ += bytes.size();
  if (size_ > memory_ && !file_) {
    file_.emplace();
  }
  if (!file_ || !*file_) {
    head_ += bytes;
  } else if (!platform::write_all(file_->descriptor(), bytes)) {
    fail_to_spool();
  }
}

void Spool::replay(const ByteSink& sink) {
  sink(head_);
  if (!file_ || !*file_) {
    return;
  }
  std::string piece(1 << 18, 0);
  for (std::uint64_t done = 0; head_.size() + done < size_;) {
    const ssize_t count =
        pread(file_->descriptor(), piece.data(), piece.size(), static_cast<off_t>(done));
    if (count <= 0) {
      fail_to_spool();
    }
    sink({piece.data(), static_cast<std::size_t>(count)});
    done += count;
  }
}

}  // namespace panto::codec
