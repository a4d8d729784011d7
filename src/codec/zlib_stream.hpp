#pragma once

#include <string>
#include <string_view>

namespace panto::codec {

/// RFC 1950. The more data there is, the less time is spent on each byte.
std::string zlib_stream(std::string_view data);

}  // namespace panto::codec
