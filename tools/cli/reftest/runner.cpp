#include "reftest/runner.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <system_error>
#include <utility>

#include "reftest/pictures.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

std::string range_text(CountRange range) {
  return join(std::to_string(range.least), "-", std::to_string(range.most));
}

bool is_file(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored);
}

bool has_png_side(const TestCase& test) {
  return is_png_name(test.path) ||
         std::ranges::any_of(test.references, [](const Reference& reference) {
           return reference.path && is_png_name(*reference.path);
         });
}

/// The test's picture against one reference.
struct Trial {
  const Reference* reference = nullptr;
  Image picture;
  bool holds = false;
  std::string detail;
};

class TestRunner {
 public:
  TestRunner(const TestCase& test, const RunOptions& options, Console& console, int threads)
      : test_(test),
        options_(options),
        console_(console),
        source_(options.settings, console, threads),
        // A PNG has the size of the picture that it was made from, and not that of a window.
        uses_window_(!has_png_side(test)),
        backdrop_(uses_window_ ? options.window_backdrop : Backdrop::none) {}

  TestRun run() && {
    if (test_.references.empty()) {
      draw(test_.path);
      return {};
    }
    Trial trial{&test_.references.front()};
    if (std::optional<Image> corner = corner_of_exact_match()) {
      picture_ = trial.picture = std::move(*corner);
      trial.holds = true;
    } else {
      picture_ = draw(test_.path);
      trial = decisive_trial();
    }
    TestResult outcome = judge(trial);
    return {std::move(outcome),
            Screenshots{std::move(picture_), std::move(trial.picture), backdrop_}};
  }

 private:
  std::optional<Image> corner_of_exact_match() const {
    const Reference& reference = test_.references.front();
    const bool is_plain_pair = uses_window_ && test_.references.size() == 1 && reference.path &&
                               reference.relation == Relation::match && !reference.fuzz;
    return is_plain_pair && is_file(test_.path) && is_file(*reference.path)
               ? source_.common_corner(test_.path, *reference.path, options_.viewport)
               : std::nullopt;
  }

  Image draw(const std::optional<std::filesystem::path>& path) const {
    if (path && !is_file(*path)) {
      const char* const advice = is_png_name(*path) ? "; --update writes it" : "";
      throw Failed({Code::cannot_read, join("there is no such file", advice), path->native()});
    }
    return path && !uses_window_ ? source_.picture(path->native())
                                 : source_.window(path, options_.viewport);
  }

  /// A mismatch that does not hold, else a match that does, else the first match or mismatch.
  Trial decisive_trial() const {
    std::optional<Trial> decisive;
    for (const Reference& reference : test_.references) {
      Trial trial = try_against(reference);
      const bool is_match = reference.relation == Relation::match;
      if (!is_match && !trial.holds) {
        return trial;
      }
      const bool has_match = decisive && decisive->reference->relation == Relation::match;
      if (!decisive || (is_match && (trial.holds || !has_match))) {
        decisive = std::move(trial);
      }
    }
    return std::move(decisive).value_or(Trial{});
  }

  Trial try_against(const Reference& reference) const {
    Trial trial{&reference};
    try {
      trial.picture = draw(reference.path);
    } catch (const Failed&) {
      if (!may_rewrite(reference)) {
        throw;
      }
      trial.picture = picture_;
      trial.detail = "it was missing or unreadable";
      return trial;
    }
    const Tolerance& tolerance = options_.tolerance;
    const Difference difference =
        console_.take(compare(picture_, trial.picture, tolerance, backdrop_));
    const bool matches = reference.fuzz ? reference.fuzz->allows(difference) ||
                                              (!is_exact(tolerance) && difference.matches)
                                        : difference.matches;
    trial.holds = matches == (reference.relation == Relation::match);
    if (!trial.holds || difference.differing_pixels != 0) {
      trial.detail = difference.description;
    }
    if (!trial.holds && reference.fuzz) {
      trial.detail += join("; the test allows ", range_text(reference.fuzz->pixels), " pixels and ",
                           range_text(reference.fuzz->largest), " levels");
    }
    return trial;
  }

  bool may_rewrite(const Reference& reference) const {
    return options_.updates && test_.expectation == Expectation::pass &&
           reference.relation == Relation::match && reference.path && is_png_name(*reference.path);
  }

  TestResult judge(const Trial& trial) const {
    const Reference& reference = *trial.reference;
    const std::string name = reference.path ? reference.path->filename() : "about:blank";
    if (trial.holds) {
      return judge_success(trial);
    }
    if (may_rewrite(reference)) {
      console_.check(write_png(reference.path.value_or(""), picture_, Compression::best));
      return {.status = TestStatus::updated, .detail = join("wrote ", name, ": ", trial.detail)};
    }
    const char* const demand =
        reference.relation == Relation::match ? "should match " : "should differ from ";
    return {.status = test_.expectation == Expectation::pass ? TestStatus::failed
                                                             : TestStatus::known_failure,
            .detail = join(demand, name, ": ", trial.detail)};
  }

  TestResult judge_success(const Trial& trial) const {
    if (test_.expectation == Expectation::fail) {
      return {.status = TestStatus::failed, .detail = "it passes, but is marked \"fails\""};
    }
    const Color background = options_.settings.background;
    // A test against about:blank means to be blank.
    if (trial.reference->path && is_blank(picture_, backdrop_, background) &&
        is_blank(trial.picture, backdrop_, background)) {
      return {.status = options_.fails_blank ? TestStatus::failed : TestStatus::blank,
              .detail = "the pair is blank on both sides"};
    }
    return {.status = TestStatus::passed, .detail = trial.detail};
  }

  const TestCase& test_;
  const RunOptions& options_;
  Console& console_;
  PictureSource source_;
  bool uses_window_;
  Backdrop backdrop_;
  Image picture_;
};

TestRun run_unnamed(const TestCase& test, const RunOptions& options, Console& console,
                    int threads) {
  if (test.expectation == Expectation::skip || test.expectation == Expectation::invalid) {
    return {
        {.status = test.expectation == Expectation::skip ? TestStatus::skipped : TestStatus::error,
         .detail = test.remark}};
  }
  try {
    return TestRunner(test, options, console, threads).run();
  } catch (const std::exception& exception) {
    const Diagnostic error = diagnostic_of(exception);
    const std::string place = place_of(error.file, error.line, error.column);
    return {{.status = TestStatus::error,
             .detail = join(place, place.empty() ? "" : ": ", error.message)}};
  }
}

}  // namespace

std::string_view word_for(TestStatus status) {
  constexpr auto words = std::to_array<std::string_view>(
      {"ERROR", "FAIL", "BLANK", "UPDATE", "KNOWN", "SKIP", "PASS"});
  return words.at(static_cast<std::size_t>(status));
}

TestRun run_test(const TestCase& test, const RunOptions& options, Console& console, int threads) {
  const auto start = std::chrono::steady_clock::now();
  TestRun run = run_unnamed(test, options, console, threads);
  run.outcome.name = test.name;
  run.outcome.seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return run;
}

}  // namespace panto::cli
