#include <initializer_list>
#include <string>
#include <vector>

#include "codec/decode.hpp"
#include "testing/catch.hpp"

namespace panto::codec {
namespace {

using BmpPixels = std::vector<Pixel>;

constexpr Pixel bmp_red = 0xffff0000;
constexpr Pixel bmp_blue = 0xff0000ff;

std::string little_endian(std::initializer_list<std::int64_t> numbers, int size = 4) {
  std::string bytes;
  for (const std::int64_t number : numbers) {
    for (int index = 0; index < size; ++index) {
      bytes += static_cast<char>(number >> (8 * index));
    }
  }
  return bytes;
}

std::string info_header(int width, int height, int depth, int compression = 0, int size = 40) {
  return little_endian({size, width, height}) + little_endian({1, depth}, 2) +
         little_endian({compression, 0, 0, 0, depth <= 8 ? 2 : 0, 0});
}

std::string bmp_file(const std::string& headers, const std::string& data) {
  return "BM" + little_endian({0, 0, 14 + std::ssize(headers)}) + headers + data;
}

BmpPixels pixels_of_bmp(const std::string& file) {
  Task task;
  const Bitmap picture = decode_image(file, task);
  CHECK(task.report().warnings().empty());
  BmpPixels pixels;
  for (int y = 0; y < picture.height(); ++y) {
    pixels.insert(pixels.end(), picture.row(y).begin(), picture.row(y).end());
  }
  return pixels;
}

}  // namespace

TEST_CASE("a bitmap decodes at every depth and in both row orders") {
  const std::string palette = little_endian({0xff0000, 0x0000ff});
  const auto [headers, data] = GENERATE_COPY(table<std::string, std::string>({
      {info_header(2, 2, 1) + palette, little_endian({0xc0, 0x40})},
      {info_header(2, -2, 4) + palette, little_endian({0x01, 0x11})},
      {little_endian({12}) + little_endian({2, 2, 1, 1}, 2) + little_endian({0xff0000, 0xff}, 3),
       little_endian({0xc0, 0x40})},
      {info_header(2, -2, 16), little_endian({0x7c00, 0x1f, 0x1f, 0x1f}, 2)},
      {info_header(2, -2, 16, 3) + little_endian({0xf800, 0x7e0, 0x1f}),
       little_endian({0xf800, 0x1f, 0x1f, 0x1f}, 2)},
      {info_header(2, 2, 24),
       little_endian({0xff, 0xff}, 3) + "??" + little_endian({0xff0000, 0xff}, 3)},
      {info_header(2, -2, 32), little_endian({0x12ff0000, 0xff, 0xff, 0xff})},
      {info_header(2, 2, 4, 2) + palette, little_endian({2, 0x11, 0, 0, 2, 0x01, 0, 1}, 1)},
  }));
  CHECK(pixels_of_bmp(bmp_file(headers, data)) == BmpPixels{bmp_red, bmp_blue, bmp_blue, bmp_blue});
}

TEST_CASE("a bitmap's alpha counts unless it is zero throughout") {
  const std::string headers =
      info_header(2, 1, 32, 3, 56) + little_endian({0xff0000, 0xff00, 0xff, 0xff000000});
  CHECK(pixels_of_bmp(bmp_file(headers, little_endian({0x80ff0000, 0xff}))) ==
        BmpPixels{0x80800000, 0});
  CHECK(pixels_of_bmp(bmp_file(headers, little_endian({0xff0000, 0xff}))) ==
        BmpPixels{bmp_red, bmp_blue});
}

TEST_CASE("runs leave what they jump over transparent, and stop at the row's end") {
  const std::string headers = info_header(3, 2, 8, 1) + little_endian({0xff0000, 0xff});
  const std::string runs = little_endian({0, 3, 1, 0, 1, 0, 0, 0, 0, 2, 1, 0, 200, 0, 0, 1}, 1);
  CHECK(pixels_of_bmp(bmp_file(headers, runs)) ==
        BmpPixels{0, bmp_red, bmp_red, bmp_blue, bmp_red, bmp_blue});
}

TEST_CASE("an icon without alpha is cut by its mask") {
  const std::string directory =
      little_endian({0, 1, 1, 0x0102, 0, 1, 32}, 2) + little_endian({0, 22});
  CHECK(pixels_of_bmp(directory + info_header(2, 2, 32) + little_endian({0xff0000, 0xff, 0x40})) ==
        BmpPixels{bmp_red, 0});
}

TEST_CASE("an icon cannot have an impossible depth by claiming to embed a file") {
  constexpr int png_compression = 5;
  const std::string icon = little_endian({0, 1, 1, 0x0102, 0, 1, 32}, 2) + little_endian({0, 22}) +
                           info_header(4, 2, GENERATE(0, 3, 64), png_compression) +
                           std::string(64, 'x');
  Task task;
  CHECK_THROWS_AS(decode_image(icon, task), Failure);
}

TEST_CASE("a bitmap's size is checked before its memory is taken") {
  const auto [width, height, code] = GENERATE(table<int, int, Code>({
      {0x7fffffff, 0x7fffffff, Code::limit_exceeded},
      {-1, 1, Code::bad_image},
      {1, -0x7fffffff - 1, Code::bad_image},
  }));
  Task task;
  try {
    decode_image(bmp_file(info_header(width, height, 24), ""), task);
    FAIL("it was decoded");
  } catch (const Failure& failure) {
    CHECK(failure.diagnostic().code == code);
  }
}

TEST_CASE("a BMP's side has at most a million pixels") {
  const auto one_row = [](int width) {
    constexpr int run_lengths = 1;
    return bmp_file(info_header(width, 1, 8, run_lengths) + little_endian({0, 0}),
                    little_endian({0, 1}, 1));
  };
  CHECK(pixels_of_bmp(one_row(1'000'000)).size() == 1'000'000);
  CHECK_THROWS_AS(pixels_of_bmp(one_row(1'000'001)), Failure);
}

}  // namespace panto::codec
