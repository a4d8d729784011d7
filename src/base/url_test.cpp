#include "base/url.hpp"

#include "testing/catch.hpp"

namespace panto {
namespace {

TEST_CASE("A URL splits at its fragment") {
  const UrlParts parts = split_url(" icons.svg#caf%C3%A9 ");
  CHECK(parts.resource == "icons.svg");
  CHECK(parts.fragment == "café");
}

TEST_CASE("Only a letter and a colon before any slash make a scheme") {
  CHECK(url_scheme("HTTP://example.org") == "http");
  CHECK(url_scheme("a/b:c").empty());
  CHECK(url_scheme("1:2").empty());
}

TEST_CASE("data: URLs are decoded as people write them") {
  CHECK(decode_data_url("data:text/plain;base64,aGVs\n bG8=") == "hello");
  CHECK(decode_data_url("data:; BASE64,aGVs%0AbG8") == "hello");
  CHECK(decode_data_url("data:image/svg+xml;utf8,%3Csvg 100%") == "<svg 100%");
  CHECK_FALSE(decode_data_url("data:;base64,a*b"));
  CHECK_FALSE(decode_data_url("data:nothing"));
}

}  // namespace
}  // namespace panto
