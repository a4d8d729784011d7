#include "codec/decode.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include <png.h>

#include "base/byte_order.hpp"
#include "base/file.hpp"
#include "codec/color_space.hpp"
#include "codec/orientation.hpp"
#include "codec/png_file.hpp"
#include "codec/png_writer.hpp"
#include "testing/catch.hpp"

namespace panto::codec {
namespace {

constexpr std::array fixture_names{"alpha.png",
                                   "turned.png",
                                   "swapped-profile.png",
                                   "baseline.jpg",
                                   "progressive.jpg",
                                   "cmyk.jpg",
                                   "interlaced-transparent.gif",
                                   "animated.gif",
                                   "lossless.webp",
                                   "lossy.webp",
                                   "animated.webp",
                                   "swapped-profile.webp",
                                   "alpha.avif",
                                   "palette.bmp",
                                   "sizes.ico"};

std::string fixture(const std::string& name) {
  return read_file("testdata/images/" + name, FileKind::any, Task());
}

struct Decoded {
  explicit Decoded(std::string_view bytes, std::uint64_t most_pixels = 1'000'000) {
    Limits limits;
    limits.set(Limit::image_pixels, most_pixels);
    Task task({.limits = limits});
    try {
      pixels = decode_image(bytes, task);
    } catch (const Failure& failure) {
      error = failure.diagnostic().code;
    }
    warnings = task.report().warnings();
  }

  Bitmap pixels;
  std::optional<Code> error;
  std::vector<Diagnostic> warnings;
};

int distance(Pixel one, Pixel other) {
  int largest = 0;
  for (const auto channel : {red_of, green_of, blue_of, alpha_of}) {
    largest = std::max(largest, std::abs(static_cast<int>(channel(one) - channel(other))));
  }
  return largest;
}

std::string big_endian(std::initializer_list<std::uint64_t> numbers, std::size_t size = 4) {
  std::string bytes;
  for (const std::uint64_t number : numbers) {
    append_big_endian(bytes, number, size);
  }
  return bytes;
}

std::string swapping_profile() {
  Task task;
  return decode_keeping_file(fixture("swapped-profile.jpg"), task).file->icc_profile;
}

struct PngKind {
  int color_type = PNG_COLOR_TYPE_GRAY;
  int depth = 8;
  int interlace = PNG_INTERLACE_NONE;
  /// 0 for none.
  double gamma = 0;
};

/// A 9x9 PNG whose bytes are all `even` in even rows and all zero in odd ones. A palette runs from
/// transparent to white.
std::string striped_png(PngKind kind, png_byte even = 0xff) {
  constexpr int side = 9;
  std::string bytes;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  const auto append = [](png_structp from, png_bytep data, std::size_t size) {
    static_cast<std::string*>(png_get_io_ptr(from))->append(data, data + size);
  };
  png_set_write_fn(png, &bytes, append, [](png_structp) {});
  png_set_IHDR(png, info, side, side, kind.depth, kind.color_type, kind.interlace, 0, 0);
  if (kind.color_type == PNG_COLOR_TYPE_PALETTE) {
    const std::vector<png_color> palette(1 << kind.depth, {255, 255, 255});
    const png_byte transparent = 0;
    png_set_PLTE(png, info, palette.data(), static_cast<int>(palette.size()));
    png_set_tRNS(png, info, &transparent, 1, nullptr);
  }
  if (kind.gamma != 0) {
    png_set_gAMA(png, info, kind.gamma);
  }
  png_write_info(png, info);
  for (int row = 0, rows = side * png_set_interlace_handling(png); row < rows; ++row) {
    png_write_row(png, std::vector<png_byte>(8 * side, row % side % 2 == 0 ? even : 0).data());
  }
  png_write_end(png, info);
  png_destroy_write_struct(&png, &info);
  return bytes;
}

}  // namespace

TEST_CASE("every format decodes to upright, premultiplied sRGB") {
  constexpr Pixel yellow = 0xffffff00;
  const auto [name, last, slack] = GENERATE_COPY(table<std::string, Pixel, int>({
      {"alpha.png", 0x80808000, 0},        {"turned.png", yellow, 0},
      {"swapped-profile.png", yellow, 2},  {"baseline.jpg", yellow, 2},
      {"progressive.jpg", yellow, 2},      {"cmyk.jpg", yellow, 2},
      {"turned.jpg", yellow, 2},           {"swapped-profile.jpg", yellow, 3},
      {"animated.gif", yellow, 0},         {"interlaced-transparent.gif", 0, 0},
      {"lossless.webp", 0x80808000, 0},    {"lossy.webp", yellow, 5},
      {"animated.webp", yellow, 0},        {"swapped-profile.webp", yellow, 2},
      {"alpha.avif", 0x80808000, 0},       {"turned.avif", yellow, 2},
      {"swapped-profile.avif", yellow, 2}, {"palette.bmp", yellow, 0},
      {"sizes.ico", 0x80808000, 0},        {"hidden-default.png", yellow, 0},
  }));
  CAPTURE(name);
  CHECK(is_raster_image(fixture(name)));
  const Decoded image(fixture(name));
  REQUIRE(image.pixels.width() == 32);
  REQUIRE(image.pixels.height() == 16);
  CHECK(distance(image.pixels.row(2)[8], 0xffff0000) <= slack);
  CHECK(distance(image.pixels.row(5)[24], 0xff00ff00) <= slack);
  CHECK(distance(image.pixels.row(12)[8], 0xff0000ff) <= slack);
  CHECK(distance(image.pixels.row(15)[31], last) <= slack);
  CHECK(image.warnings.empty());
}

TEST_CASE("a file is kept only if every reader decodes it alike") {
  const auto kept = [](const std::string& bytes) {
    Task task;
    const DecodedImage image = decode_keeping_file(bytes, task);
    return image.file ? image.file->bytes : "";
  };
  const std::string jpeg = fixture("progressive.jpg");
  const std::string baseline = fixture("baseline.jpg");
  const std::string png = striped_png({PNG_COLOR_TYPE_RGB});
  CHECK(kept(jpeg) == jpeg);
  CHECK(kept(png + "trailing bytes") == png);
  CHECK(kept(striped_png({.color_type = PNG_COLOR_TYPE_RGB, .gamma = 0.45455})) == png);
  CHECK(kept(baseline.substr(0, baseline.size() - 9)).empty());
  for (const char* name :
       {"cmyk.jpg", "turned.png", "swapped-profile.png", "hidden-default.png", "lossy.webp"}) {
    CHECK(kept(fixture(name)).empty());
  }
}

TEST_CASE("a grey JPEG fills all three channels") {
  CHECK(distance(Decoded(fixture("grey.jpg")).pixels.row(0)[0], 0xff4c4c4c) <= 1);
}

TEST_CASE("PNG decodes at every depth, with and without interlace") {
  const int interlace = GENERATE(PNG_INTERLACE_NONE, PNG_INTERLACE_ADAM7);
  const auto [color_type, depths, odd_rows] = GENERATE(table<int, std::vector<int>, Pixel>({
      {PNG_COLOR_TYPE_GRAY, {1, 2, 4, 8, 16}, 0xff000000},
      {PNG_COLOR_TYPE_PALETTE, {1, 2, 4, 8}, 0},
      {PNG_COLOR_TYPE_RGB, {8, 16}, 0xff000000},
      {PNG_COLOR_TYPE_GRAY_ALPHA, {8, 16}, 0},
      {PNG_COLOR_TYPE_RGB_ALPHA, {8, 16}, 0},
  }));
  for (const int depth : depths) {
    CAPTURE(color_type, depth, interlace);
    const Decoded image(striped_png({color_type, depth, interlace}));
    REQUIRE(image.pixels.height() == 9);
    for (int y = 0; y < 9; ++y) {
      CHECK(std::ranges::count(image.pixels.row(y), y % 2 == 0 ? 0xffffffff : odd_rows) == 9);
    }
  }
}

TEST_CASE("a PNG's gamma applies unless it stands for sRGB") {
  CHECK(Decoded(striped_png({.gamma = 1 / 2.2}, 0x10)).pixels.row(0)[0] == 0xff101010);
  CHECK(distance(Decoded(striped_png({.gamma = 1}, 0x80)).pixels.row(0)[0], 0xffbcbcbc) <= 1);
}

TEST_CASE("a PNG's colour chunks rank cICP, iCCP, sRGB, gAMA") {
  const std::string profiled = fixture("swapped-profile.png");
  const std::vector<PngChunk> stored = png_chunks(profiled);
  const PngChunk swapping = *std::ranges::find(stored, "iCCP", &PngChunk::type);
  const PngChunk display_p3{"cICP", {"\x0c\x0d\0\1", 4}};
  const PngChunk unknown{"cICP", {"\x63\x0d\0\1", 4}};
  const PngChunk srgb{"sRGB", {"\0", 1}};
  const PngChunk linear{"gAMA", {"\0\1\x86\xa0", 4}};
  const auto color_with = [](std::initializer_list<PngChunk> chunks) {
    Bitmap picture(1, 1);
    picture.row(0)[0] = 0xffc83232;
    const std::string plain = encode_png(picture.view());
    std::string png;
    PngFile file([&png](std::string_view bytes) { png += bytes; });
    const std::vector<PngChunk> own = png_chunks(plain);
    file.begin({1, 1},
               own.front().data[9] == PNG_COLOR_TYPE_RGB ? ColorType::rgb : ColorType::rgba);
    for (const PngChunk& chunk : chunks) {
      file.write_chunk(chunk.type.data(), chunk.data);
    }
    file.flush();
    return Decoded(png + plain.substr(8 + own.front().whole.size())).pixels.row(0)[0];
  };
  CHECK(distance(color_with({linear, srgb, swapping, display_p3}), 0xffda1828) <= 1);
  CHECK(distance(color_with({linear, srgb, swapping, unknown}), 0xff3232c8) <= 1);
  CHECK(distance(color_with({swapping, srgb}), 0xff3232c8) <= 1);
  CHECK(color_with({srgb, linear}) == 0xffc83232);
}

TEST_CASE("each EXIF orientation is undone") {
  const auto [value, expected] = GENERATE(table<char, std::string>({
      {0, "abc/def/"},
      {1, "abc/def/"},
      {2, "cba/fed/"},
      {3, "fed/cba/"},
      {4, "def/abc/"},
      {5, "ad/be/cf/"},
      {6, "da/eb/fc/"},
      {7, "fc/eb/da/"},
      {8, "cf/be/ad/"},
      {9, "abc/def/"},
  }));
  Bitmap stored(3, 2);
  std::ranges::copy(std::string_view("abc"), stored.row(0).begin());
  std::ranges::copy(std::string_view("def"), stored.row(1).begin());
  const std::string exif = std::string("II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0", 18) + value + '\0';
  const Bitmap turned = turn_upright(std::move(stored), read_orientation(exif), Task());
  std::string letters;
  for (int y = 0; y < turned.height(); ++y) {
    letters.append(turned.row(y).begin(), turned.row(y).end()).push_back('/');
  }
  CHECK(letters == expected);
}

TEST_CASE("an image is held to the limit on pixels") {
  const std::string name = GENERATE("alpha.png", "baseline.jpg", "animated.gif", "lossy.webp",
                                    "alpha.avif", "palette.bmp", "sizes.ico");
  CHECK_FALSE(Decoded(fixture(name), 512).error);
  CHECK(Decoded(fixture(name), 511).error == Code::limit_exceeded);
}

TEST_CASE("an AVIF cannot hide a large frame behind a small size") {
  std::string file = fixture("large.avif");
  CHECK(Decoded(file, 2'000'000).pixels.width() == 1024);
  constexpr std::size_t to_dimensions = 8;
  file.replace(file.find("ispe") + to_dimensions, 8, std::string("\0\0\0\1\0\0\0\1", 8));
  CHECK(Decoded(file, 2'000'000).error == Code::bad_image);
}

TEST_CASE("an AVIF with very many items is refused unparsed") {
  const auto box = [](const std::string& type, const std::string& content) {
    return big_endian({8 + content.size()}) + type + content;
  };
  const std::string references = box("iref", std::string(40'000, '\0'));
  const std::string meta = box("meta", big_endian({0}) + references);
  const bool is_in_track = GENERATE(false, true);
  const std::string boxes = is_in_track ? box("moov", box("trak", meta)) : meta;
  Task task;
  CHECK_THROWS_WITH(decode_image(box("ftyp", "avif") + boxes, task),
                    "the AVIF image is damaged: it has too many items");
}

TEST_CASE("a JPEG's profile is joined from its parts, among any number of other segments") {
  const std::string profile = swapping_profile();
  const auto part = [](unsigned number, const std::string& bytes) {
    return big_endian({0xffe2, 16 + bytes.size()}, 2) + "ICC_PROFILE" +
           big_endian({0, number, 2}, 1) + bytes;
  };
  const auto profile_after = [](const std::string& segments) {
    Task task;
    const DecodedImage image =
        decode_keeping_file(fixture("baseline.jpg").insert(2, segments), task);
    return image.file ? image.file->icc_profile : "damaged";
  };
  std::string others;
  for (int count = 0; count < 100'000; ++count) {
    others += big_endian({0xffe1, 2}, 2);
  }
  const std::string first = part(1, profile.substr(0, 100));
  CHECK(profile_after(part(2, profile.substr(100)) + others + first) == profile);
  CHECK(profile_after(first) == "damaged");
  CHECK(profile_after(first + first) == "damaged");
}

TEST_CASE("a profile's floating-point pipeline is not run") {
  // ICC.1:2022, section 10.16: one matrix of zeros, which would make every colour black.
  const std::string pipeline = "mpet" + big_endian({0, 0x3'0003, 1, 24, 60}) + "matf" +
                               big_endian({0, 0x3'0003}) + std::string(48, '\0');
  // It takes the place of the description in the table of tags.
  std::string profile = swapping_profile();
  profile.replace(profile.find("desc"), 12, "D2B0" + big_endian({profile.size(), pipeline.size()}));
  profile += pipeline;
  profile.replace(0, 4, big_endian({profile.size()}));
  Bitmap picture(1, 1);
  picture.row(0)[0] = 0xffc83232;
  convert_to_srgb(picture.view(), IccProfile{profile}, Task());
  CHECK(distance(picture.row(0)[0], 0xff3232c8) <= 1);
}

TEST_CASE("a progressive JPEG's coefficients count towards the limit") {
  constexpr int needed = 512 + 512 * 3 * 2 / 4;
  CHECK_FALSE(Decoded(fixture("progressive.jpg"), needed).error);
  CHECK(Decoded(fixture("progressive.jpg"), needed - 1).error == Code::limit_exceeded);
}

TEST_CASE("an image that breaks off keeps the rows that it has") {
  Bitmap picture(64, 512);
  std::mt19937 random(1);
  for (int y = 0; y < picture.height(); ++y) {
    std::ranges::generate(picture.row(y), [&] { return random() | 0xff000000; });
  }
  const std::string png = encode_png(picture.view());
  const Decoded image(png.substr(0, png.size() / 2));
  REQUIRE(image.warnings.size() == 1);
  CHECK(image.warnings[0].code == Code::bad_image);
  CHECK(std::ranges::equal(image.pixels.row(100), picture.row(100)));
  CHECK(std::ranges::count(image.pixels.row(400), 0U) == 64);
}

TEST_CASE("an image that is cut short is never silently wrong") {
  for (const char* const name : fixture_names) {
    const std::string bytes = fixture(name);
    const Decoded whole(bytes);
    for (std::size_t size = 0; size < bytes.size(); size += 7) {
      CAPTURE(name, size);
      const Decoded cut(std::string_view(bytes).substr(0, size));
      CHECK((cut.error == Code::bad_image || !cut.warnings.empty() ||
             std::ranges::equal(cut.pixels.row(15), whole.pixels.row(15))));
    }
  }
}

TEST_CASE("other bytes are no raster image") {
  CHECK_FALSE(is_raster_image("<svg/>"));
  CHECK_FALSE(is_raster_image(""));
  CHECK(Decoded("<svg/>").error == Code::bad_image);
}

}  // namespace panto::codec
