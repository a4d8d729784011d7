#include "reftest/manifest.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "console.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

class ManifestFault : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// They steer Firefox and its harness, and mean nothing here.
constexpr auto browser_annotations = std::to_array<std::string_view>(
    {"HTTP", "asserts", "chaos-mode", "needs-focus", "noautofuzz", "pref", "ref-pref", "require-or",
     "silentfail", "slow", "test-pref", "wr-capture", "wr-capture-ref"});

bool is_line_kind(std::string_view word) {
  return word == "==" || word == "!=" || word == "load" || word == "include" || word == "script" ||
         word == "print";
}

std::vector<std::string_view> words_before_comment(std::string_view line) {
  std::vector<std::string_view> words = words_of(line);
  words.erase(std::ranges::find_if(words, [](std::string_view word) { return word[0] == '#'; }),
              words.end());
  return words;
}

}  // namespace

void ManifestReader::Annotations::add(std::string_view word) {
  std::string_view name = word.substr(0, word.find('('));
  std::string_view inside = word.substr(name.size());
  inside = inside.ends_with(')') ? inside.substr(1, inside.size() - 2) : std::string_view();
  if (name.ends_with("-if")) {
    // Conditions tell Firefox's platforms apart, and this is none of them.
    const std::string_view condition = inside.substr(0, inside.find(','));
    if (condition != "true") {
      return;
    }
    name.remove_suffix(std::string_view("-if").size());
    inside.remove_prefix(std::min(inside.size(), condition.size() + 1));
  }

  if (name == "fuzzy") {
    fuzz = parse_manifest_fuzz(inside);
    if (!fuzz) {
      throw ManifestFault(join("\"", word, "\" is not of the form fuzzy(0-2,0-50)"));
    }
  } else if (name == "skip" || name == "fails" || name == "random") {
    const Expectation stated = name == "skip"    ? Expectation::skip
                               : name == "fails" ? Expectation::fail
                                                 : Expectation::either;
    expectation = std::max(expectation, stated);
  } else if (std::ranges::find(browser_annotations, name) == browser_annotations.end()) {
    throw ManifestFault(join("\"", word, "\" is not ==, !=, load, include or an annotation"));
  }
}

void ManifestReader::read(const std::filesystem::path& path, std::vector<TestCase>& tests) {
  read_file({.path = path}, tests);
}

void ManifestReader::read_file(File file, std::vector<TestCase>& tests) {
  std::error_code ignored;
  if (!seen_.insert(std::filesystem::weakly_canonical(file.path, ignored)).second) {
    return;
  }
  const std::string bytes = read_bytes(file.path.native());
  int number = 0;
  for (const std::string_view line : split_at(without_byte_order_mark(bytes), '\n')) {
    ++number;
    try {
      read_line(words_before_comment(line), file, tests);
    } catch (const ManifestFault& fault) {
      tests.push_back({.name = join(file.path.native(), ":", std::to_string(number)),
                       .path = file.path,
                       .expectation = Expectation::invalid,
                       .remark = fault.what()});
    }
  }
}

void ManifestReader::read_line(Words words, File& file, std::vector<TestCase>& tests) {
  if (words.empty()) {
    return;
  }
  if (words.front() == "url-prefix" && words.size() == 2) {
    file.url_prefix = words[1];
    return;
  }
  if (words.front() == "defaults") {
    file.defaults = file.inherited;
    std::ranges::for_each(words.subspan(1),
                          [&](std::string_view word) { file.defaults.add(word); });
    return;
  }
  Annotations annotations = file.defaults;
  for (; !words.empty() && !is_line_kind(words.front()); words = words.subspan(1)) {
    annotations.add(words.front());
  }
  if (words.size() != 2 || words.front() != "include") {
    tests.push_back(make_test(words, annotations, file));
    return;
  }
  const std::filesystem::path included = resolve_test_url(words[1], file.path);
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(included, ignored)) {
    throw ManifestFault(join("there is no manifest \"", included.native(), "\" to include"));
  }
  read_file({included, annotations, annotations}, tests);
}

TestCase ManifestReader::make_test(Words words, const Annotations& annotations, const File& file) {
  const bool is_pair = words.size() == 3 && words[0] != "load" && words[0] != "include";
  const bool is_single = words.size() == 2 && (words[0] == "load" || words[0] == "script");
  if (!is_pair && !is_single) {
    throw ManifestFault(
        "a line must end in \"== TEST REFERENCE\", \"!= TEST REFERENCE\", "
        "\"load TEST\" or \"include MANIFEST\"");
  }
  const auto resolve = [&file](std::string_view url) {
    return resolve_test_url(join(file.url_prefix, url), file.path);
  };
  TestCase test{.path = resolve(words[1]), .expectation = annotations.expectation};
  test.name = test.path.native();
  if (is_pair) {
    test.name += join(" ", words[0], " ", words[2]);
    test.references.push_back(
        {words[2] == "about:blank" ? std::nullopt : std::optional(resolve(words[2])),
         words[0] == "!=" ? Relation::mismatch : Relation::match, annotations.fuzz});
  }
  const auto is_inline = [](std::string_view url) { return url.starts_with("data:"); };
  if (words[0] == "script" || words[0] == "print" || std::ranges::any_of(words, is_inline)) {
    test.expectation = Expectation::skip;
    test.remark = "it needs a browser";
  }
  skip_if_unsupported(test);
  return test;
}

}  // namespace panto::cli
