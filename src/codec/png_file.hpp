// The chunks of a PNG or an animated PNG, around data that is already compressed.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "codec/png_writer.hpp"
#include "codec/scanlines.hpp"

struct png_struct_def;

namespace panto::codec {

void append_big_endian(std::string& bytes, std::uint32_t value);

class PngFile {
 public:
  PngFile(const PngOptions& options, ByteSink sink);
  PngFile(const PngFile&) = delete;
  PngFile& operator=(const PngFile&) = delete;
  ~PngFile() = default;

  void begin(ColorType channels);
  /// The next part of a frame's zlib stream. Frames come in order.
  void write_data(int frame, std::string_view data);
  void end();

 private:
  struct Destroy {
    void operator()(png_struct_def* png) const;
  };

  void begin_frame();
  void write_chunk(const char* type, std::string_view head, std::string_view body = {});

  PngOptions options_;
  ByteSink sink_;
  /// Collected so that a small file reaches the sink in one piece.
  std::string pending_;
  std::unique_ptr<png_struct_def, Destroy> png_;
  int frames_begun_ = 0;
  std::uint32_t sequence_number_ = 0;
};

}  // namespace panto::codec
