#include "reftest/links.hpp"

#include <string>
#include <vector>

#include "console.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

void add_linked_reference(Element link, TestCase& test) {
  const std::string relations = lower_case(link.attribute("rel").value_or(""));
  const std::string_view url = trimmed(link.attribute("href").value_or(""));
  for (const std::string_view word : words_of(relations)) {
    if (word != "match" && word != "mismatch") {
      continue;
    }
    Reference& reference = test.references.emplace_back();
    reference.relation = word == "match" ? Relation::match : Relation::mismatch;
    if (url.empty()) {
      test.expectation = Expectation::invalid;
      test.remark = join("the link on line ", std::to_string(link.line()), " has no href");
    } else if (url != "about:blank") {
      reference.path = resolve_test_url(url, test.path);
    }
  }
}

/// The content may start with "URL:" to speak of one reference, and then outranks a general one.
void apply_meta_fuzz(Element meta, TestCase& test) {
  const std::string_view content = meta.attribute("content").value_or("");
  const std::size_t colon = content.rfind(':');
  const bool is_general = colon == std::string_view::npos;
  const std::optional<Fuzz> fuzz =
      parse_meta_fuzz(is_general ? content : content.substr(colon + 1));
  if (!fuzz) {
    test.expectation = Expectation::invalid;
    test.remark = join("the fuzziness on line ", std::to_string(meta.line()),
                       " is not of the form \"maxDifference=0-2;totalPixels=0-50\"");
    return;
  }
  for (Reference& reference : test.references) {
    if (is_general
            ? !reference.fuzz
            : reference.path == resolve_test_url(trimmed(content.substr(0, colon)), test.path)) {
      reference.fuzz = fuzz;
    }
  }
}

/// A test that does not parse must fail, but a broken file that some test uses must not.
bool looks_like_linked_test(const std::filesystem::path& path, const Limits& limits) {
  try {
    const std::string bytes = read_bytes(path.native(), limits.get(Limit::input_bytes));
    const auto holds = [&bytes](const char* text) { return bytes.find(text) != std::string::npos; };
    return holds("link") && (holds("match\"") || holds("match'"));
  } catch (const std::exception&) {
    return true;
  }
}

}  // namespace

std::optional<TestCase> read_linked_test(const std::filesystem::path& path, const Limits& limits) {
  TestCase test{.name = path.native(), .path = path};
  // A thread of the library's pool would outlive the search, and stay outside the sandbox.
  const Result<Document> document =
      Document::load(path, {.limits = limits, .control = {.threads = 1}});
  if (!document) {
    // Running it gives the error.
    return looks_like_linked_test(path, limits) ? std::optional(test) : std::nullopt;
  }
  Console console(Verbosity::quiet);
  for (const Element link : console.take(document->select("link[rel]", {.threads = 1}))) {
    add_linked_reference(link, test);
  }
  if (test.references.empty()) {
    return std::nullopt;
  }
  for (const Element meta : console.take(document->select("meta[name=fuzzy]", {.threads = 1}))) {
    apply_meta_fuzz(meta, test);
  }
  skip_if_unsupported(test);
  return test;
}

}  // namespace panto::cli
