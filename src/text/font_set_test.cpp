#include "text/font_set.hpp"

#include <algorithm>
#include <array>
#include <thread>

#include "testing/catch.hpp"
#include "testing/failure_of.hpp"
#include "testing/scratch_folder.hpp"
#include "text/font_list.hpp"
#include "text/shaping.hpp"
#include "text/testing.hpp"

namespace panto::text::testing {
namespace {

FontRequest request_for(std::initializer_list<const char*> families) {
  FontRequest request;
  for (const char* family : families) {
    request.families.push_back({family});
  }
  return request;
}

std::string family_for(const FontList& fonts, std::u32string_view cluster, Task& task) {
  const ListedFont* font = fonts.font_for(cluster, {}, task, {});
  return font != nullptr ? font->typeface->family() : "none";
}

WebFont web_font(const std::string& family, const std::string& url) {
  return {.family = family, .sources = {{.text = url}}};
}

/// Serves the fonts by their names, and notes which were asked for.
ResourceGate serving(std::map<std::string, std::string> files, std::vector<std::string>& fetched) {
  return ResourceGate({}, [files = std::move(files), &fetched](std::string_view url) {
    const auto found = files.find(fetched.emplace_back(url));
    return found != files.end() ? std::optional(found->second) : std::nullopt;
  });
}

/// Glyph 1 has glyph 2 twice, which has glyph 3 twice, and so on; the last of them has `end` twice.
Tables doubling_font_tables(int levels, int end) {
  Tables tables = box_font_tables("Web");
  tables["glyf"] = "";
  tables["loca"] = u16({0, 0});
  tables["maxp"].replace(4, 2, u16({levels + 1}));
  for (int id = 1; id <= levels; ++id) {
    const int next = id == levels ? end : id + 1;
    tables["glyf"] += u16({-1, 0, 0, 0, 0, 0x22, next, 0, 0x02, next, 0});
    tables["loca"] += u16({size_of(tables["glyf"]) / 2});
  }
  return tables;
}

}  // namespace

TEST_CASE("a PostScript name gives its face, or the twin of that, when no family is found") {
  const auto [named, family, weight,
              slant] = GENERATE(table<FontRequest, const char*, float, Slant>({
      {request_for({"DejaVuSans-Bold"}), "DejaVu Sans", 700, Slant::normal},
      {request_for({"Missing", "LiberationMono-Italic"}), "Liberation Mono", 400, Slant::italic},
      {request_for({"ArialMT"}), "Liberation Sans", 400, Slant::normal},
      {request_for({"Helvetica-Bold"}), "Liberation Sans", 700, Slant::normal},
      {request_for({"Arial-BoldItalicMT"}), "Liberation Sans", 700, Slant::italic},
      {request_for({"Arial-BoldMT", "DejaVu Serif"}), "DejaVu Serif", 400, Slant::normal},
      {request_for({"Arial-Other"}), "Liberation Serif", 400, Slant::normal},
  }));
  Task task;
  const FontSet fonts(test_fonts(), {}, {});
  const FontRequest plain{.families = {{family}}, .weight = weight, .slant = slant};
  CHECK(fonts.select(named, task).primary()->font == fonts.select(plain, task).primary()->font);
}

TEST_CASE("a generic family follows the language, where the configuration says so") {
  const auto [language, expected] =
      GENERATE(table<std::string, std::string>({{"", "Liberation Serif"}, {"ko", "DejaVu Serif"}}));
  Task task;
  const FontSet fonts(test_fonts(), {}, {});
  const FontList& list = fonts.select({.families = {{"serif", true, language}}}, task);
  CHECK(family_for(list, U"a", task) == expected);
}

TEST_CASE("the first installed family of a list is used") {
  const auto [request, expected] = GENERATE(table<FontRequest, std::string>({
      {request_for({"DejaVu Serif", "Liberation Sans"}), "DejaVu Serif"},
      {request_for({"No Such Family", "liberation MONO"}), "Liberation Mono"},
      {request_for({"Arial", "DejaVu Serif"}), "Liberation Sans"},
      {request_for({"Sans"}), "Liberation Sans"},
      {FontRequest{.families = {{"ui-monospace", true}, {"monospace", true}}}, "Liberation Mono"},
      {FontRequest{}, "Liberation Serif"},
  }));
  Task task;
  const FontSet fonts(test_fonts(), {}, {});
  CHECK(fonts.select(request, task).primary()->typeface->family() == expected);
  CHECK(warning_codes(task).empty());
}

TEST_CASE("a list with no installed family gets one warning that names both") {
  Task task;
  const FontSet fonts(test_fonts(), {}, {});
  const FontList& list = fonts.select(request_for({"Foo-12", "Bar"}), task);
  CHECK(&fonts.select(request_for({"Foo-12", "Bar"}), task) == &list);
  REQUIRE(warning_codes(task) == std::vector{Code::missing_font});
  CHECK(first_warning_has(task, "Foo-12, Bar"));
  CHECK(first_warning_has(task, "Liberation Serif"));

  Task later;
  fonts.select(request_for({"Foo-12", "Bar"}), later);
  CHECK(warning_codes(later) == std::vector{Code::missing_font});
}

TEST_CASE("each cluster falls back on the first font that has all of it") {
  const auto [cluster, expected] = GENERATE(table<std::u32string, std::string>({
      {U"a", "Liberation Sans"},
      {U"e\u0301", "Liberation Sans"},
      {U"\u2003", "Liberation Sans"},
      {U"א", "DejaVu Sans"},
      {U"\u2764", "DejaVu Sans"},
      {U"\u2764\ufe0f", "Noto Color Emoji"},
      {U"\U0001f600", "Noto Color Emoji"},
      {U"\U0001f600\ufe0e", "DejaVu Sans"},
      {U"漢", "none"},
  }));
  Task task;
  const FontSet fonts(test_fonts(), {}, {});
  CHECK(family_for(fonts.select(request_for({"Liberation Sans"}), task), cluster, task) ==
        expected);
}

TEST_CASE("a fallback font has the weight that was asked for") {
  Task task;
  const FontSet fonts(test_fonts(), {}, {});
  const ListedFont* font = fonts.select({.weight = bold_weight}, task).font_for(U"א", {}, task, {});
  CHECK(font->typeface->style().weight.first == bold_weight);
  CHECK_FALSE(font->font->instance().synthetic_bold);
}

TEST_CASE("with no fonts at all the warning says what to install") {
  Task task;
  const FontSet fonts(library_of({}), {}, {});
  const FontList& list = fonts.select({}, task);
  CHECK(list.primary() == nullptr);
  CHECK(metrics_of(list).x_height == 0.5);
  REQUIRE(warning_codes(task) == std::vector{Code::missing_font});
  CHECK(first_warning_has(task, "fonts-liberation"));
}

TEST_CASE("the font of last resort serves only where the system has none") {
  test_fonts();  // Names the system's configuration.
  Tables tables = box_font_tables("Last");
  tables["cmap"] = u16({0, 1, 3, 10}) + u32({12}) + u16({12, 0}) +
                   u32({40, 0, 2, 'A', 'A', 1, 0x10fffd, 0x10fffd, 2});
  const std::string bytes = to_truetype(tables);
  Task task;
  const FontSet fonts(std::make_shared<const FontLibrary>(FontSources{.last_resort = bytes}), {},
                      {});
  CHECK(family_for(fonts.select({}, task), U"A", task) == "Liberation Serif");
  CHECK(family_for(fonts.select({}, task), U"\U0010fffd", task) == "Last");
  CHECK(family_for(fonts.select(request_for({"Last"}), task), U"A", task) == "Last");

  const FontSet none(
      std::make_shared<const FontLibrary>(FontSources{.system_fonts = false, .last_resort = bytes}),
      {}, {});
  CHECK(none.select({}, task).primary() == nullptr);
}

TEST_CASE("fonts are read from folders and files in every format") {
  const panto::testing::ScratchFolder folder;
  folder.write("fonts/plain.TTF", to_truetype(box_font_tables("Plain")));
  folder.write("fonts/deeper/one.woff", to_woff(box_font_tables("One")));
  folder.write("fonts/README", "no font");
  const auto file = folder.write("two.bin", to_woff2(box_font_tables("Two")));
  const FontSet fonts(
      std::make_shared<const FontLibrary>(FontSources{false, {folder.path() / "fonts"}, {file}}),
      {}, {});
  Task task;
  for (const char* family : {"Plain", "One", "Two"}) {
    const ListedFont* font = fonts.select(request_for({family}), task).primary();
    CHECK(font->typeface->family() == family);
    CHECK(font->font->glyph(2).bounds == Box{0, -0.8, 0.5, 0.2});
  }
  CHECK(warning_codes(task).empty());
}

TEST_CASE("without fontconfig, generic families go by the fonts' names") {
  const FontSet fonts(library_of({to_truetype(box_font_tables("Box Sans Mono")),
                                  to_truetype(box_font_tables("Box Sans")),
                                  to_truetype(box_font_tables("Box Serif"))}),
                      {}, {});
  const auto [generic, expected] =
      GENERATE(table<std::string, std::string>({{"serif", "Box Serif"},
                                                {"sans-serif", "Box Sans"},
                                                {"monospace", "Box Sans Mono"},
                                                {"cursive", "Box Serif"}}));
  Task task;
  CHECK(family_for(fonts.select({.families = {{generic, true}}}, task), U"A", task) == expected);
}

TEST_CASE("a damaged font is skipped with a warning") {
  const Tables tables = box_font_tables("Bad");
  Tables unmapped = tables;
  unmapped.erase("cmap");
  const std::string bad = GENERATE_COPY(
      std::string(), std::string("<html>"), to_truetype(tables).substr(0, 300),
      to_woff(tables).substr(0, 300), to_woff2(tables).substr(0, 300), to_truetype(unmapped));
  Task task;
  const FontSet fonts(library_of({bad, to_truetype(box_font_tables("Good"))}), {}, {});
  CHECK(family_for(fonts.select(request_for({"Bad", "Good"}), task), U"A", task) == "Good");
  CHECK(warning_codes(task) == std::vector{Code::bad_font});
}

TEST_CASE("a folder that cannot be read is a warning") {
  const panto::testing::ScratchFolder folder;
  const auto file = folder.write("a.ttf", to_truetype(box_font_tables("A")));
  const FontSet fonts(
      std::make_shared<const FontLibrary>(FontSources{false, {folder.path() / "missing"}, {file}}),
      {}, {});
  Task task;
  fonts.select({}, task);
  CHECK(warning_codes(task) == std::vector{Code::cannot_read});
}

TEST_CASE("a web font is skipped if a glyph has too many components") {
  const auto [levels, end, expected] = GENERATE(table<int, int, std::string>(
      {{10, 0, "Web"}, {11, 0, "DejaVu Sans"}, {60, 0, "DejaVu Sans"}, {2, 1, "DejaVu Sans"}}));
  std::vector<std::string> fetched;
  const FontSet fonts(
      test_fonts(), {web_font("Web", "a.ttf")},
      serving({{"a.ttf", to_truetype(doubling_font_tables(levels, end))}}, fetched));
  Task task;
  CHECK(family_for(fonts.select(request_for({"Web", "DejaVu Sans"}), task), U"A", task) ==
        expected);
  CHECK(warning_codes(task) == std::vector(expected == "Web" ? 0 : 1, Code::bad_font));
}

TEST_CASE("each outline of a web font counts once towards the limit on fonts") {
  Tables tables = box_font_tables("Web");
  const bool stretches = GENERATE(false, true);
  if (stretches) {
    // "B" is a taller variant of "A".
    tables["MATH"] =
        u16({1, 0, 0, 0, 10}) + u16({0, 12, 0, 1, 0, 18}) + u16({1, 1, 1}) + u16({0, 1, 2, 2000});
  }
  std::vector<std::string> fetched;
  const FontSet fonts(test_fonts(), {web_font("Web", "a.ttf")},
                      serving({{"a.ttf", to_truetype(tables)}}, fetched));
  Task opening;
  const ShapingStyle style{.fonts = &fonts.select(request_for({"Web"}), opening)};
  Task task;
  const ShapedGlyph glyph = shape(U"A A", 0, 3, Direction::ltr, style, task).front();
  const std::size_t box_bytes =
      glyph.font->glyph(glyph.id).outline->points().size() * sizeof(Point);
  CHECK(task.spent(Limit::font_bytes) == (stretches ? 2 : 1) * box_bytes);
}

TEST_CASE("a web font is fetched only for characters in its range") {
  WebFont only_b = web_font("Web", "b.ttf");
  only_b.unicode_ranges = {{'B', 'B'}};
  const std::string bytes = to_truetype(box_font_tables("Any"));
  std::vector<std::string> fetched;
  const FontSet fonts(test_fonts(), {only_b}, serving({{"b.ttf", bytes}}, fetched));
  Task task;
  const FontList& list = fonts.select(request_for({"WEB", "DejaVu Sans"}), task);
  CHECK(list.primary()->typeface->family() == "DejaVu Sans");
  CHECK(family_for(list, U"A", task) == "DejaVu Sans");
  CHECK(fetched.empty());
  CHECK(family_for(list, U"B", task) == "Web");
  CHECK(fetched == std::vector<std::string>{"b.ttf"});
}

TEST_CASE(
    "of a web family's rules the last that matches best is used, from its first good source") {
  WebFont last = web_font("Web", "damaged.ttf");
  last.sources.push_back({WebFontSource::Kind::local, "No Such Font"});
  last.sources.push_back({WebFontSource::Kind::local, "DejaVuSans-Bold"});
  last.size_adjust = 2;
  last.ascent = 0.25;
  WebFont bold = web_font("Web", "bold.ttf");
  bold.weight = {bold_weight, bold_weight};
  std::vector<std::string> fetched;
  const FontSet fonts(test_fonts(), {web_font("Web", "first.ttf"), last, bold},
                      serving({{"damaged.ttf", "?"}}, fetched));
  Task task;
  CHECK(metrics_of(fonts.select(request_for({"Web"}), task)).ascent == 0.5);
  CHECK(fetched == std::vector<std::string>{"damaged.ttf"});
}

TEST_CASE("an installed family stands in for a web font that is refused") {
  const FontSet fonts(test_fonts(), {web_font("DejaVu Serif", "font.ttf")}, {});
  Task task;
  CHECK(family_for(fonts.select(request_for({"DejaVu Serif"}), task), U"A", task) ==
        "DejaVu Serif");
  CHECK(warning_codes(task) == std::vector{Code::resource_refused, Code::bad_font});
}

TEST_CASE("each call is warned of a web font that is skipped") {
  const FontSet fonts(test_fonts(), {web_font("Web", "missing.ttf")}, {});
  for (int call = 0; call < 2; ++call) {
    Task task;
    fonts.select(request_for({"Web", "DejaVu Sans"}), task);
    CHECK(warning_codes(task) == std::vector{Code::resource_refused, Code::bad_font});
  }
}

TEST_CASE("web fonts count against their limit, packed and unpacked") {
  const Tables tables = box_font_tables("Any");
  const std::size_t cost = to_woff(tables).size() + to_truetype(tables).size();
  const auto load_with_limit = [&](std::size_t limit) {
    Limits limits;
    limits.set(Limit::font_bytes, limit);
    Task task({.limits = limits});
    std::vector<std::string> fetched;
    const FontSet fonts(library_of({}), {web_font("Web", "a.woff")},
                        serving({{"a.woff", to_woff(tables)}}, fetched));
    return family_for(fonts.select(request_for({"Web"}), task), U"A", task);
  };
  CHECK(load_with_limit(cost) == "Web");
  CHECK(panto::testing::failure_of([&] { load_with_limit(cost - 1); }) == Code::limit_exceeded);
}

TEST_CASE("documents on several threads share one outline of a glyph", "[threads]") {
  const auto library = library_of({to_truetype(box_font_tables("Box"))});
  std::array<std::shared_ptr<const Path>, 4> outlines;
  {
    std::vector<std::jthread> threads;
    threads.reserve(outlines.size());
    for (std::shared_ptr<const Path>& outline : outlines) {
      threads.emplace_back([&] {
        Task task;
        outline = FontSet(library, {}, {}).select({}, task).primary()->font->glyph(1).outline;
      });
    }
  }
  REQUIRE(outlines[0] != nullptr);
  CHECK(std::ranges::count(outlines, outlines[0]) == 4);
}

}  // namespace panto::text::testing
