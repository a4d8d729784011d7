// Web fonts. Random bytes are never a font, so the first byte chooses which part of a small valid
// one the rest stands for.
#include <cstddef>
#include <string>

#include "fuzz.hpp"
#include "text/testing.hpp"
#include "text/woff2.hpp"

namespace panto::fuzz {
namespace {

using namespace text::testing;

/// Each three bytes of `changes` are an offset and the byte to put there.
std::string changed(std::string file, std::string_view changes) {
  for (; changes.size() >= 3; changes.remove_prefix(3)) {
    const std::size_t offset =
        static_cast<unsigned char>(changes[0]) << 8 | static_cast<unsigned char>(changes[1]);
    file[offset % file.size()] = changes[2];
  }
  return file;
}

void draw_with(const std::string& font) {
  static const Fonts no_others = *Fonts::load({.system_fonts = false});
  const Result<Document> document = Document::parse(
      "<svg xmlns='http://www.w3.org/2000/svg' width='32' height='16'>"
      "<style>@font-face { font-family: Box; src: url(box) }</style>"
      "<text y='12' font-family='Box'>AB</text></svg>",
      {.resource_loader = [&](std::string_view /*url*/) { return font; },
       .fonts = no_others,
       .limits = small_limits()});
  require(succeeded(document), "a bad font does not refuse its document");
  succeeded(document->render({.control = brief_control()}));
}

void restore_transformed_tables(const std::string& glyphs) {
  using text::make_tag;
  text::FontTables tables{{make_tag("glyf"), glyphs},
                          {make_tag("hmtx"), {glyphs.rbegin(), glyphs.rend()}},
                          {make_tag("head"), std::string(54, '\0')},
                          {make_tag("hhea"), std::string(34, '\0') + u16({2})},
                          {make_tag("maxp"), u16({1, 0, 3})}};
  try {
    text::restore_glyph_tables(tables);
    text::restore_metrics_table(tables);
  } catch (const Failure& failure) {
    require(failure.diagnostic().code == Code::bad_font, "a damaged table is called a bad font");
  }
}

}  // namespace

void fuzz_one(std::string_view input) {
  if (input.empty()) {
    return;
  }
  const Tables box = box_font_tables("Box");
  const std::string rest(input.substr(1));
  switch (input.front()) {
    case 'p':
      return draw_with(to_truetype(with_colors(box, color_table(rest))));
    case 'c':
      return draw_with(to_truetype(with_colors(box, rest)));
    case 't':
      return draw_with(changed(to_truetype(box), rest));
    case 'w':
      return draw_with(changed(to_woff(box), rest));
    case '2':
      return draw_with(changed(to_woff2(box), rest));
    default:
      return restore_transformed_tables(rest);
  }
}

}  // namespace panto::fuzz
