// Web fonts. Random bytes are never a font, so the first byte chooses which part of a small valid
// one the rest stands for.
#include <array>
#include <cstddef>
#include <string>

#include "base/strings.hpp"
#include "fuzz.hpp"
#include "math_font.hpp"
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

constexpr std::string_view letters = "<text y='12' font-family='Box'>AB A</text>";
constexpr std::string_view formula =
    "<foreignObject width='32' height='16'>"
    "<math xmlns='http://www.w3.org/1998/Math/MathML' display='block' style='font-family: Box'>"
    "<mo>(</mo><mroot><mfrac><mi>a</mi><mn>2</mn></mfrac><mn>3</mn></mroot>"
    "<munderover><mo>&#x2211;</mo><mo>&#x2192;</mo><msubsup><mi>b</mi><mn>1</mn><mn>2</mn>"
    "</msubsup></munderover></math></foreignObject>";

/// Makes pixels or a page, as `choice` has it.
void draw_with(const std::string& font, std::string_view content, std::size_t choice) {
  static const Fonts no_others = *Fonts::load({.system_fonts = false});
  const Result<Document> document =
      Document::parse(concat("<svg xmlns='http://www.w3.org/2000/svg' width='32' height='16'>"
                             "<style>@font-face { font-family: Box; src: url(box) }</style>",
                             content, "</svg>"),
                      {.resource_loader = [&](std::string_view /*url*/) { return font; },
                       .fonts = no_others,
                       .limits = small_limits()});
  require(succeeded(document), "a bad font does not refuse its document");
  constexpr std::array formats{PageFormat::pdf, PageFormat::ps, PageFormat::svg};
  const RenderOptions options{.control = brief_control()};
  if (choice % 8 < formats.size()) {
    page_file(*document, {.format = formats[choice % 8]}, options);
  } else {
    succeeded(document->render(options));
  }
}

/// The first four bytes of `table` are its tag.
Tables with_table(Tables tables, const std::string& table) {
  if (table.size() >= 4) {
    tables[table.substr(0, 4)] = table.substr(4);
  }
  return tables;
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
  const auto draw = [&](const std::string& font) { draw_with(font, letters, input.size()); };
  switch (input.front()) {
    case 'p':
      return draw(to_truetype(with_colors(box, color_table(rest))));
    case 'c':
      return draw(to_truetype(with_colors(box, rest)));
    case 't':
      return draw(changed(to_truetype(box), rest));
    case 'w':
      return draw(changed(to_woff(box), rest));
    case '2':
      return draw(changed(to_woff2(box), rest));
    case 'a':
      return draw(to_truetype(with_table(box, rest)));
    case 'm':
      return draw_with(math_font(changed(stretching_table(), rest)), formula, input.size());
    default:
      return restore_transformed_tables(rest);
  }
}

}  // namespace panto::fuzz
