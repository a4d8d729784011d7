#include "api/destination.hpp"

#include <cerrno>
#include <system_error>

namespace panto::api {

Destination::Destination(const Output& output) {
  if (const auto* path = std::get_if<std::filesystem::path>(&output.target())) {
    file_.emplace(*path);
    return;
  }
  sink_ = std::get<Sink>(output.target());
  if (!sink_) {
    reject_argument("the sink is empty");
  }
}

void Destination::write(std::string_view bytes) {
  constexpr std::size_t most_gathered = 65'536;
  if (gathered_.size() + bytes.size() <= most_gathered) {
    gathered_ += bytes;
    return;
  }
  deliver(gathered_);
  gathered_.clear();
  deliver(bytes);
}

void Destination::commit(Call& call) {
  call.require_wanted();
  deliver(gathered_);
  if (file_) {
    // Whoever set the deadline may have given the call up by now.
    call.task().checkpoint();
    file_->commit();
  }
}

void Destination::deliver(std::string_view bytes) {
  if (file_) {
    file_->write(bytes);
    return;
  }
  errno = 0;
  if (!bytes.empty() && !sink_(bytes)) {
    const std::string cause = errno != 0 ? ": " + std::generic_category().message(errno) : "";
    throw Failure(Code::cannot_write, {}, "cannot write the output" + cause);
  }
}

}  // namespace panto::api
