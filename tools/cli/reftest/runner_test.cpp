#include "reftest/runner.hpp"

#include <filesystem>
#include <string>
#include <vector>

#include "reftest/discovery.hpp"
#include "streams.hpp"
#include "testing/catch.hpp"
#include "testing/scratch_folder.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

std::string filled_square(std::string_view color, std::string_view head = {}) {
  return join("<svg xmlns='http://www.w3.org/2000/svg' xmlns:h='http://www.w3.org/1999/xhtml' ",
              "width='4' height='4'>", head, "<rect width='4' height='4' fill='", color,
              "'/></svg>");
}

std::string link_to(std::string_view name, std::string_view relation = "match") {
  return join("<h:link rel='", relation, "' href='", name, "'/>");
}

/// A folder of tests, with references that are green, nearly green, red and empty.
struct Suite {
  Suite() {
    folder.write("green-ref.svg", filled_square("#008000"));
    folder.write("near-ref.svg", filled_square("#008200"));
    folder.write("red-ref.svg", filled_square("red"));
    folder.write("empty-ref.svg", filled_square("none"));
  }

  std::vector<TestCase> find(const std::string& inside = {}) const {
    const std::string path = folder.path() / inside;
    const std::vector<std::string_view> paths{path};
    return find_tests(paths, {.jobs = 1, .adopts_lone_files = options.updates});
  }

  /// The word for each test's result.
  std::string run(const std::string& inside = {}) const {
    Console console(Verbosity::quiet);
    std::string words;
    for (const TestCase& test : find(inside)) {
      words += join(words.empty() ? "" : " ",
                    word_for(run_test(test, options, console, 1).outcome.status));
    }
    return words;
  }

  testing::ScratchFolder folder;
  RunOptions options{.viewport = {8, 8}};
};

}  // namespace

TEST_CASE("a linked test needs one match and every mismatch") {
  const auto fuzzy = [](std::string_view content) {
    return join("<h:meta name='fuzzy' content='", content, "'/>");
  };
  const std::string green = link_to("green-ref.svg");
  const std::string near = link_to("near-ref.svg");
  const std::string red = link_to("red-ref.svg");
  const auto [head, result] = GENERATE_COPY(table<std::string, std::string>({
      {green, "PASS"},
      {red, "FAIL"},
      {red + green + red, "PASS"},
      {link_to("red-ref.svg", "mismatch"), "PASS"},
      {link_to("red-ref.svg", "mismatch") + near, "FAIL"},
      {green + link_to("green-ref.svg", "mismatch"), "FAIL"},
      {link_to("about:blank", "mismatch"), "PASS"},
      {link_to("/green%2dref.svg?query#fragment"), "PASS"},
      {near + fuzzy("0-2;0-16"), "PASS"},
      {near + fuzzy("0-2;0-15"), "FAIL"},
      {near + fuzzy("near-ref.svg:2;16") + fuzzy("0-1;0-1"), "PASS"},
      {near + fuzzy("red-ref.svg:2;16"), "FAIL"},
      {green + fuzzy("some"), "ERROR"},
      {link_to("absent.svg"), "ERROR"},
      {link_to(""), "ERROR"},
      {green + "<unclosed>", "ERROR"},
      {link_to("page.html"), "SKIP"},
      {link_to("green-ref.svg", "help"), ""},
      {"<unclosed>", ""},
  }));
  const Suite suite;
  suite.folder.write("test.svg", filled_square("green", head));
  CAPTURE(head);
  CHECK(suite.run() == result);
}

TEST_CASE("a manifest's lines mean what they do to Mozilla") {
  const auto [manifest, results] = GENERATE(table<std::string, std::string>({
      {"\xef\xbb\xbf# comment\r\n\r\n==\tgreen-ref.svg green-ref.svg # comment\r\n", "PASS"},
      {"== green-ref.svg red-ref.svg\n!= green-ref.svg red-ref.svg", "FAIL PASS"},
      {"fuzzy(0-2,16-16) == green-ref.svg near-ref.svg", "PASS"},
      {"fuzzy-if(true,1,99) == green-ref.svg near-ref.svg", "FAIL"},
      {"fails == green-ref.svg red-ref.svg\nfails != green-ref.svg red-ref.svg", "KNOWN FAIL"},
      {"fails == green-ref.svg absent.svg", "ERROR"},
      {"random == green-ref.svg red-ref.svg\nrandom != green-ref.svg red-ref.svg", "KNOWN PASS"},
      {"skip == absent.svg absent.svg\n== a.html green-ref.svg", "SKIP SKIP"},
      {"skip-if(Android) pref(a.b,true) == green-ref.svg green-ref.svg", "PASS"},
      {"defaults skip\nload red-ref.svg\ndefaults\nload red-ref.svg", "SKIP PASS"},
      {"url-prefix red-\nload ref.svg", "PASS"},
      {"== empty-ref.svg about:blank\n== empty-ref.svg empty-ref.svg", "PASS BLANK"},
      {"include inner/reftest.list\ninclude reftest.list", "PASS"},
      {"skip include inner/reftest.list", "SKIP"},
      {"include absent.list\n= a b\n== a\nfuzzy(x) == a b\nfails", "ERROR ERROR ERROR ERROR ERROR"},
  }));
  const Suite suite;
  suite.folder.write("reftest.list", manifest);
  suite.folder.write("inner/reftest.list", "!= ../green-ref.svg ../red-ref.svg");
  CAPTURE(manifest);
  CHECK(suite.run("reftest.list") == results);
}

TEST_CASE("a folder gives each test once, in order, and no helper") {
  const Suite suite;
  const std::string test = filled_square("green", link_to("/green-ref.svg"));
  for (const char* const name :
       {"b.svg", "a/c.svg", "listed/d.svg", "e-ref.svg", "support/f.svg", ".hidden/g.svg"}) {
    suite.folder.write(name, test);
  }
  suite.folder.write("reftest.list", "include listed/reftest.list");
  suite.folder.write("listed/reftest.list", "load d.svg");

  const auto names_of = [](const std::vector<TestCase>& tests) {
    std::string names;
    for (const TestCase& found : tests) {
      names += found.path.stem();
    }
    return names;
  };
  std::vector<TestCase> tests = suite.find();
  CHECK(names_of(tests) == "dcb");
  keep_matching(tests, std::vector<std::string_view>{"/b.svg", "listed/*.sv?"});
  CHECK(names_of(tests) == "db");
  suite.folder.write("b.png", "");
  CHECK(suite.find("b.png").empty());
  CHECK(suite.find("green-ref.svg").empty());
  CHECK_THROWS_AS(suite.find("absent"), Failed);
}

TEST_CASE("a PNG reference is written only on request") {
  Suite suite;
  const std::filesystem::path png = suite.folder.path() / "icon.png";
  suite.folder.write("icon.svg", filled_square("green"));
  CHECK(suite.run().empty());
  CHECK(suite.run("icon.svg") == "ERROR");
  CHECK_FALSE(exists(png));

  suite.options.updates = true;
  CHECK(suite.run() == "UPDATE");
  CHECK(suite.run() == "PASS");
  const std::string green = read_bytes(png.native());

  suite.options.updates = false;
  suite.folder.write("icon.svg", filled_square("#008100"));
  CHECK(suite.run() == "FAIL");
  CHECK(read_bytes(png.native()) == green);
  suite.options.tolerance.levels = 1;
  CHECK(suite.run() == "PASS");

  suite.options = {.updates = true};
  suite.folder.write("icon.svg", "<svg");
  CHECK(suite.run() == "ERROR");
  CHECK(read_bytes(png.native()) == green);
  suite.folder.write("icon.svg", filled_square("blue"));
  CHECK(suite.run() == "UPDATE");
  CHECK(read_bytes(png.native()) != green);
}

TEST_CASE("updating leaves SVG references and their folders alone") {
  Suite suite;
  suite.options.updates = true;
  suite.folder.write("test.svg", filled_square("green", link_to("plain.svg")));
  suite.folder.write("plain.svg", filled_square("red"));
  CHECK(suite.run() == "FAIL");
  CHECK_FALSE(exists(suite.folder.path() / "plain.png"));
}

TEST_CASE("a pair that shows nothing is flagged, or failed on request") {
  Suite suite;
  suite.folder.write("test.svg", filled_square("white", link_to("empty-ref.svg")));
  CHECK(suite.run() == "BLANK");
  suite.options.fails_blank = true;
  CHECK(suite.run() == "FAIL");
}

TEST_CASE("a difference is found anywhere in the window") {
  const std::string extra = GENERATE(
      "><rect x='790' y='590' width='1' height='1'/>", "style='background: blue'>",
      "><rect width='1' height='1' style='filter: drop-shadow(300px 300px)' fill='green'/>");
  Suite suite;
  suite.options.viewport = {800, 600};
  const auto document = [](std::string_view rest_of_root, std::string_view reference) {
    return join("<svg xmlns='http://www.w3.org/2000/svg' xmlns:h='http://www.w3.org/1999/xhtml' ",
                rest_of_root, link_to(reference),
                "<rect width='4' height='4' fill='green'/></svg>");
  };
  suite.folder.write("plain.svg", document(">", "marked.svg"));
  suite.folder.write("marked.svg", document(extra, "plain.svg"));
  CHECK(suite.run() == "FAIL FAIL");
}

TEST_CASE("both sides are sampled at the time asked for") {
  Suite suite;
  suite.folder.write(
      "test.svg",
      filled_square("inherit", link_to("green-ref.svg") +
                                   "<set attributeName='fill' to='green' begin='1s' end='2s'/>"));
  suite.options.settings.time = Time::at(1.5);
  CHECK(suite.run() == "PASS");
  suite.options.settings.time = Time::at(0.5);
  CHECK(suite.run() == "FAIL");
}

}  // namespace panto::cli
