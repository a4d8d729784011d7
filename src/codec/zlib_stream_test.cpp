#include "codec/zlib_stream.hpp"

#include <zlib.h>

#include "testing/catch.hpp"

namespace panto::codec {

TEST_CASE("A stream that is compressed in parts inflates as one") {
  const std::size_t size = GENERATE(0, 5, 2 << 20, 5 << 20);
  std::string data(size, 'a');
  for (std::size_t at = 0; at < size; at += 1 + at % 1000) {
    data[at] = static_cast<char>(at);
  }
  Task task({.threads = 2});
  const std::string stream = zlib_stream(data, task);

  std::string inflated(size + 1, 0);
  uLongf inflated_size = inflated.size();
  REQUIRE(uncompress(reinterpret_cast<Bytef*>(inflated.data()), &inflated_size,
                     reinterpret_cast<const Bytef*>(stream.data()), stream.size()) == Z_OK);
  inflated.resize(inflated_size);
  CHECK((inflated == data));
}

}  // namespace panto::codec
