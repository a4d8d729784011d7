// The chunks of a PNG or an animated PNG, around data that is already compressed.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "codec/image_writer.hpp"
#include "codec/scanlines.hpp"

struct png_struct_def;

namespace panto::codec {

class PngFile {
 public:
  explicit PngFile(ByteSink sink);
  PngFile(const PngFile&) = delete;
  PngFile& operator=(const PngFile&) = delete;
  ~PngFile() = default;

  /// The signature, the header and any resolution.
  void begin(const ImageOptions& options, ColorType channels);
  /// Its data is `head` and then `body`.
  void write_chunk(const char* type, std::string_view head, std::string_view body = {});
  /// Gives the sink what it has not yet been given.
  void flush();
  void end();

 private:
  struct Destroy {
    void operator()(png_struct_def* png) const;
  };

  ByteSink sink_;
  /// Collected so that a small file reaches the sink in one piece.
  std::string pending_;
  std::unique_ptr<png_struct_def, Destroy> png_;
};

}  // namespace panto::codec
