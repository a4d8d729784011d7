#include "postscript/document.hpp"

#include <array>
#include <cmath>
#include <utility>

#include "base/strings.hpp"
#include "pdf/syntax.hpp"
#include "postscript/syntax.hpp"

namespace panto::postscript {
namespace {

// PDF's names for the operators, Type 3 fonts, and the choice of paper. Choosing it anew would end
// a two-sided sheet, so it is kept while it is within the 5 points by which sizes match (6.2.1).
constexpr std::string_view prolog = R"(%%BeginProlog
/Pantograph 32 dict def Pantograph begin
/q/gsave load def /Q/grestore load def /cm{6 array astore concat}bind def
/m/moveto load def /l/lineto load def /c/curveto load def /h/closepath load def
/f/fill load def /f*/eofill load def /S/stroke load def
/W/clip load def /W*/eoclip load def /n/newpath load def
/w/setlinewidth load def /J/setlinecap load def /j/setlinejoin load def
/M/setmiterlimit load def /d/setdash load def /g/setgray load def /rg/setrgbcolor load def
/begin_font{
  10 dict begin /FontType 3 def /FontMatrix[.0001 0 0 .0001 0 0]def /FontBBox[0 0 0 0]def
  /Encoding[256{/.notdef}repeat]def
  /CharProcs 257 dict def CharProcs/.notdef{0 0 setcharwidth}put
  /BuildGlyph{exch/CharProcs get exch 2 copy known not{pop/.notdef}if get exec}def
  /BuildChar{1 index/Encoding get exch get 1 index/BuildGlyph get exec}def
}bind def
/add_glyph{1 index exch CharProcs 3 1 roll put Encoding 3 1 roll put}bind def
/end_font{currentdict end definefont pop}bind def
/is_paper{
  currentpagedevice dup/PageSize known
  {/PageSize get aload pop 3 -1 roll sub abs 5 le 3 1 roll sub abs 5 le and}{pop pop pop false}ifelse
}bind def
/choose_paper{
  2 copy is_paper{pop pop}{2 array astore<</ImagingBBox null/PageSize 5 -1 roll>>setpagedevice}ifelse
}bind def
end
%%EndProlog
)";

std::string iso_date(const std::tm& time) {
  std::array<char, 64> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", &time)};
}

/// A spooler chooses a tray by it.
std::string medium_name(Size size) {
  constexpr double tolerance = 5;
  constexpr auto known =
      std::to_array<std::pair<std::string_view, Size>>({{"A0", {2384, 3370}},
                                                        {"A1", {1684, 2384}},
                                                        {"A2", {1191, 1684}},
                                                        {"A3", {842, 1191}},
                                                        {"A4", {595, 842}},
                                                        {"A5", {420, 595}},
                                                        {"Letter", {612, 792}},
                                                        {"Legal", {612, 1008}},
                                                        {"Tabloid", {792, 1224}},
                                                        {"Ledger", {1224, 792}}});
  for (const auto& [name, paper] : known) {
    if (std::abs(size.width - paper.width) < tolerance &&
        std::abs(size.height - paper.height) < tolerance) {
      return std::string(name);
    }
  }
  const auto millimetres = [](double points) {
    return pdf::number(std::round(points * 25.4 / 72));
  };
  return concat(millimetres(size.width), "x", millimetres(size.height), "mm");
}

}  // namespace

Size paper_for(Size page) {
  return {std::ceil(page.width), std::ceil(page.height)};
}

Document::Document(bool is_encapsulated, const std::tm& created, codec::ByteSink sink)
    : is_encapsulated_(is_encapsulated), date_(iso_date(created)), sink_(std::move(sink)) {}

void Document::add_page(const Page& page, std::string_view title) {
  if (++page_count_ == 1) {
    title_ = title;
  }
  marks_ = united(marks_, page.marks);
  needs_level_3_ = needs_level_3_ || page.needs_level_3;

  const std::string number = std::to_string(page_count_);
  body_.write(concat("%%Page: ", number, " ", number, "\n"));
  std::string paper;
  if (!is_encapsulated_) {
    const std::string medium = medium_name(page.size);
    media_.try_emplace(medium, page.size);
    body_.write(concat("%%PageMedia: ", medium, "\n"));
    const Size size = paper_for(page.size);
    paper = concat(pdf::numbers({size.width, size.height}), " choose_paper\n");
  }
  body_.write(concat("%%PageBoundingBox: ", whole_box(page.marks),
                     "\n%%BeginPageSetup\nPantograph begin\n", paper,
                     "save 64 dict begin\n%%EndPageSetup\n"));
  add_program(page.definitions);
  add_program(page.content);
  body_.write("end restore end showpage\n");
}

void Document::finish() {
  sink_(concat(header(), prolog));
  body_.replay(sink_);
  sink_("%%Trailer\n%%EOF\n");
}

void Document::add_program(const pdf::Operators& program) {
  constexpr std::size_t piece_size = std::size_t{1} << 20;
  const std::string_view text = program.text();
  LineBreaker breaker;
  for (std::size_t at = 0; at < text.size(); at += piece_size) {
    program.task().checkpoint();
    body_.write(breaker.broken(text.substr(at, piece_size)));
  }
}

std::string Document::header() const {
  constexpr std::size_t longest_title = 240;
  std::string comments =
      concat("%!PS-Adobe-3.0", is_encapsulated_ ? " EPSF-3.0" : "",
             "\n%%Creator: Pantograph\n%%CreationDate: ", date_,
             "\n%%Pages: ", std::to_string(page_count_),
             "\n%%DocumentData: Clean7Bit\n%%LanguageLevel: ", needs_level_3_ ? "3\n" : "2\n");
  std::string_view keyword = "%%DocumentMedia: ";
  for (const auto& [medium, size] : media_) {
    comments +=
        concat(std::exchange(keyword, "%%+ "), medium, " ",
               pdf::numbers({std::round(size.width), std::round(size.height)}), " 0 () ()\n");
  }
  if (!title_.empty()) {
    comments += concat("%%Title: ", ascii_string(title_, longest_title), "\n");
  }
  return concat(comments, "%%BoundingBox: ", whole_box(marks_), "\n%%EndComments\n");
}

}  // namespace panto::postscript
