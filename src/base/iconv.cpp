#include "base/iconv.hpp"

#include <array>
#include <cerrno>
#include <cstdint>

namespace panto {

Iconv::Iconv(std::string_view from) : handle_(iconv_open("UTF-8", std::string(from).c_str())) {}

Iconv::~Iconv() {
  if (is_open()) {
    iconv_close(handle_);
  }
}

bool Iconv::is_open() const {
  return reinterpret_cast<std::intptr_t>(handle_) != -1;
}

int Iconv::convert_part(std::string_view& bytes, std::string& text) {
  std::array<char, 16'384> part;
  char* in = const_cast<char*>(bytes.data());
  std::size_t in_left = bytes.size();
  char* out = part.data();
  std::size_t out_left = part.size();
  constexpr auto failed = static_cast<std::size_t>(-1);
  // The second call gives up a last letter that was held back in case an accent followed.
  const bool done = iconv(handle_, &in, &in_left, &out, &out_left) != failed &&
                    iconv(handle_, nullptr, nullptr, &out, &out_left) != failed;
  const int error = done ? 0 : errno;
  bytes.remove_prefix(bytes.size() - in_left);
  text.append(part.data(), out);
  return error;
}

}  // namespace panto
