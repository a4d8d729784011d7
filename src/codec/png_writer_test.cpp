#include "codec/png_writer.hpp"

#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <vector>

#include "base/simd.hpp"
#include "codec/decode.hpp"
#include "codec/png_file.hpp"
#include "codec/scanlines.hpp"
#include "testing/catch.hpp"

namespace panto::codec {
namespace {

enum class Content { flat, across, down, noise };

Bitmap make_picture(int width, int height, Content content, AlphaHint alpha, unsigned seed = 1) {
  std::mt19937 random(seed);
  Bitmap picture(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const std::array<std::size_t, 4> levels{(x / 9 + y / 7) % 2 * 200U, x + seed,
                                              x / 4 + 3 * y + seed, random()};
      const unsigned level = levels.at(static_cast<std::size_t>(content)) % 256;
      const unsigned opacity = alpha == AlphaHint::opaque ? 255 : level;
      picture.row(y)[x] = pack_pixel(level, level / 2, level / 3, opacity);
    }
  }
  return picture;
}

bool same_pixels(const Bitmap& left, const Bitmap& right) {
  bool same = left.width() == right.width() && left.height() == right.height();
  for (int y = 0; same && y < left.height(); ++y) {
    same = std::ranges::equal(left.row(y), right.row(y));
  }
  return same;
}

bool decodes_to(const std::string& png, const Bitmap& expected) {
  Task task;
  return same_pixels(decode_image(png, task), expected) && task.report().warnings().empty();
}

/// Adds the bands of all frames in an order that `seed` shuffles.
std::string write_in_bands(const PngOptions& options, const std::vector<Bitmap>& frames,
                           int band_height, unsigned seed, int threads = 1) {
  std::vector<std::pair<int, int>> bands;
  for (std::size_t frame = 0; frame < frames.size(); ++frame) {
    for (int top = 0; top < options.height; top += band_height) {
      bands.emplace_back(frame, top);
    }
  }
  std::ranges::shuffle(bands, std::mt19937(seed));
  std::string png;
  PngWriter writer(options, [&png](std::string_view bytes) { png += bytes; });
  Task({.threads = threads}).for_each(bands.size(), [&](std::size_t index) {
    const auto [frame, top] = bands[index];
    const int height = std::min(band_height, options.height - top);
    writer.add_band(top, frames[frame].view().part(0, top, options.width, height), frame);
  });
  writer.finish();
  return png;
}

std::vector<Bitmap> one_frame(Bitmap picture) {
  std::vector<Bitmap> frames;
  frames.push_back(std::move(picture));
  return frames;
}

std::uint32_t number_at(std::string_view bytes, std::size_t at, std::size_t size = 4) {
  std::uint32_t number = 0;
  for (const char byte : bytes.substr(at, size)) {
    number = number << 8 | static_cast<std::uint8_t>(byte);
  }
  return number;
}

struct Chunk {
  std::string type;
  std::string data;
};

std::vector<Chunk> chunks_of(const std::string& png) {
  std::vector<Chunk> chunks;
  for (std::size_t at = 8; at < png.size(); at += 12 + chunks.back().data.size()) {
    chunks.push_back({png.substr(at + 4, 4), png.substr(at + 8, number_at(png, at))});
  }
  return chunks;
}

std::string still_png(const PngOptions& options, std::string_view zlib_stream) {
  std::string png;
  PngFile file({options.width, options.height}, [&png](std::string_view bytes) { png += bytes; });
  file.begin(ColorType::rgba);
  file.write_data(0, zlib_stream);
  file.end();
  return png;
}

}  // namespace

TEST_CASE("a PNG written in bands decodes to the same pixels") {
  const Compression compression =
      GENERATE(Compression::fast, Compression::standard, Compression::best);
  const Content content = GENERATE(Content::flat, Content::across, Content::down, Content::noise);
  const AlphaHint alpha = GENERATE(AlphaHint::unknown, AlphaHint::opaque);
  for (const auto& [width, height, band] : {std::array{1, 1, 1}, {7, 5, 1}, {301, 150, 64}}) {
    CAPTURE(compression, content, alpha, width);
    const std::vector<Bitmap> frames = one_frame(make_picture(width, height, content, alpha));
    CHECK(decodes_to(write_in_bands({width, height, alpha, compression}, frames, band, 1),
                     frames[0]));
  }
}

TEST_CASE("a band larger than the working memory is cut again") {
  const Bitmap picture = make_picture(1100, 1000, Content::down, AlphaHint::unknown);
  const std::string png = encode_png(picture.view());
  CHECK(std::ranges::count(chunks_of(png), "IDAT", &Chunk::type) == 2);
  CHECK(decodes_to(png, picture));
}

TEST_CASE("the bytes depend on neither order, threads nor vector instructions", "[threads]") {
  const Compression compression =
      GENERATE(Compression::fast, Compression::standard, Compression::best);
  const AlphaHint alpha = GENERATE(AlphaHint::unknown, AlphaHint::opaque);
  CAPTURE(compression, alpha);
  const PngOptions options{203, 200, alpha, compression};
  const std::vector<Bitmap> frames = one_frame(make_picture(203, 200, Content::down, alpha));
  const std::string first = write_in_bands(options, frames, 16, 1);
  CHECK((write_in_bands(options, frames, 16, 2, 4) == first));
  const simd::PortableOnly portable;
  CHECK((write_in_bands(options, frames, 16, 3) == first));
}

TEST_CASE("a picture in one band is written as RGB only if it is opaque") {
  constexpr std::size_t color_type = 25;
  Bitmap picture = make_picture(9, 9, Content::noise, AlphaHint::opaque);
  CHECK(encode_png(picture.view())[color_type] == 2);
  picture.row(8)[8] = pack_pixel(0, 0, 0, 254);
  CHECK(encode_png(picture.view())[color_type] == 6);
}

TEST_CASE("the filter follows the picture") {
  const auto filter_for = [](Content content) {
    return choose_filter(make_picture(200, 40, content, AlphaHint::opaque).view());
  };
  CHECK(filter_for(Content::flat) == RowFilter::none);
  CHECK(filter_for(Content::across) == RowFilter::up);
  CHECK(filter_for(Content::down) == RowFilter::sub);
}

TEST_CASE("an animated PNG holds each frame, numbered in sequence", "[threads]") {
  std::vector<Bitmap> frames;
  for (const unsigned seed : {1, 2, 3}) {
    frames.push_back(make_picture(20, 30, Content::noise, AlphaHint::unknown, seed));
  }
  const PngOptions options{.width = 20, .height = 30, .animation = PngAnimation{3, 0.04, 2}};
  const std::vector<Chunk> chunks = chunks_of(write_in_bands(options, frames, 16, 5, 3));

  std::string types;
  std::vector<std::string> streams;
  std::uint32_t sequence = 0;
  for (const Chunk& chunk : chunks) {
    types += chunk.type + " ";
    if (chunk.type == "fcTL" || chunk.type == "fdAT") {
      CHECK(number_at(chunk.data, 0) == sequence++);
    }
    if (chunk.type == "fcTL") {
      streams.emplace_back();
    } else if (chunk.type.ends_with("AT")) {
      streams.back() += chunk.data.substr(chunk.type == "fdAT" ? 4 : 0);
    }
  }
  REQUIRE(types == "IHDR acTL fcTL IDAT IDAT fcTL fdAT fdAT fcTL fdAT fdAT IEND ");
  CHECK(number_at(chunks[1].data, 0) == 3);
  CHECK(number_at(chunks[1].data, 4) == 2);
  for (std::size_t frame = 0; frame < frames.size(); ++frame) {
    CHECK(decodes_to(still_png(options, streams[frame]), frames[frame]));
  }
}

TEST_CASE("a frame's delay is the nearest fraction") {
  const auto [seconds, top, bottom] = GENERATE(table<double, unsigned, unsigned>({
      {1.0 / 30, 1, 30},
      {1 / 29.97, 100, 2997},
      {1001.0 / 30000, 1001, 30000},
      {2.5, 5, 2},
      {0, 0, 1},
      {1e-9, 0, 1},
      {1e38, 65535, 1},
  }));
  const PngOptions options{.width = 1, .height = 1, .animation = PngAnimation{1, seconds}};
  const Chunk control = chunks_of(write_in_bands(options, one_frame(Bitmap(1, 1)), 1, 1))[2];
  CHECK(number_at(control.data, 20, 2) == top);
  CHECK(number_at(control.data, 22, 2) == bottom);
}

TEST_CASE("a writer refuses impossible sizes, stray bands and an early end") {
  const ByteSink ignore = [](std::string_view) {};
  CHECK_THROWS_AS(PngWriter({0, 1}, ignore), Failure);
  PngWriter writer({2, 2}, ignore);
  const Bitmap row(2, 1);
  CHECK_THROWS_AS(writer.add_band(2, row.view()), Failure);
  writer.add_band(1, row.view());
  CHECK_THROWS_AS(writer.finish(), Failure);
}

}  // namespace panto::codec
