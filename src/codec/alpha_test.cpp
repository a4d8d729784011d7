#include "codec/alpha.hpp"

#include <optional>
#include <vector>

#include "base/simd.hpp"
#include "testing/catch.hpp"

namespace panto::codec {

TEST_CASE("every premultiplied value is divided exactly and comes back, on both paths") {
  std::optional<simd::PortableOnly> portable;
  if (GENERATE(false, true)) {
    portable.emplace();
  }
  for (unsigned alpha = 0; alpha <= 255; ++alpha) {
    std::vector<Pixel> pixels;
    std::vector<std::uint8_t> expected;
    std::vector<Pixel> straight;
    for (unsigned value = 0; value <= alpha; ++value) {
      const auto divided = [alpha](unsigned channel) -> std::uint8_t {
        return alpha == 0 ? 0 : (255 * channel + alpha / 2) / alpha;
      };
      pixels.push_back(pack_pixel(value, alpha - value, value / 2, alpha));
      expected.insert(expected.end(), {divided(value), divided(alpha - value), divided(value / 2),
                                       static_cast<std::uint8_t>(alpha)});
      straight.push_back(
          pack_pixel(divided(value), divided(alpha - value), divided(value / 2), alpha));
    }
    std::vector<std::uint8_t> bytes(expected.size() + row_slack);
    write_rgba(pixels, bytes.data());
    bytes.resize(expected.size());
    REQUIRE(bytes == expected);
    premultiply(straight);
    REQUIRE(straight == pixels);
  }
}

}  // namespace panto::codec
