#include "text/woff.hpp"

#include <memory>

#include <freetype/freetype.h>
#include <freetype/tttables.h>

#include "text/byte_stream.hpp"
#include "text/table_reader.hpp"
#include "text/woff2.hpp"

namespace panto::text {
namespace {

struct FreeTypeRelease {
  void operator()(FT_Library library) const { FT_Done_FreeType(library); }
};

void check_unpacking(FT_Error error) {
  if (error != 0) {
    fail_on_damaged_woff();
  }
}

}  // namespace

bool is_woff(std::string_view bytes) {
  return bytes.starts_with("wOFF") || bytes.starts_with("wOF2");
}

std::string unpack_woff(std::string_view bytes, Task& task, Position where) {
  if (bytes.starts_with("wOF2")) {
    return unpack_woff2(bytes, task, where);
  }
  // FreeType holds the file to the size that it declares.
  constexpr std::size_t declared_size_field = 16;
  const std::uint64_t declared_size = TableReader(bytes).u32(declared_size_field);
  task.spend(Limit::font_bytes, declared_size, where);

  FT_Library library = nullptr;
  check_unpacking(FT_Init_FreeType(&library));
  // The library owns its faces.
  const std::unique_ptr<FT_LibraryRec_, FreeTypeRelease> owner(library);
  FT_Face face = nullptr;
  check_unpacking(FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(bytes.data()),
                                     static_cast<FT_Long>(bytes.size()), 0, &face));

  constexpr FT_ULong whole_font = 0;
  FT_ULong size = 0;
  check_unpacking(FT_Load_Sfnt_Table(face, whole_font, 0, nullptr, &size));

  std::string font(size, '\0');
  check_unpacking(
      FT_Load_Sfnt_Table(face, whole_font, 0, reinterpret_cast<FT_Byte*>(font.data()), &size));
  return font;
}

}  // namespace panto::text
