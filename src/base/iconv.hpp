#pragma once

#include <string>
#include <string_view>

#include <iconv.h>

namespace panto {

/// The system's converter from one encoding to UTF-8.
class Iconv {
 public:
  explicit Iconv(std::string_view from);
  Iconv(const Iconv&) = delete;
  Iconv& operator=(const Iconv&) = delete;
  ~Iconv();

  bool is_open() const;
  /// Moves a part of `bytes` to `text`. Returns errno, which is E2BIG while there is more to do.
  int convert_part(std::string_view& bytes, std::string& text);

 private:
  iconv_t handle_;
};

}  // namespace panto
