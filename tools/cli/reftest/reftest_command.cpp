// `panto reftest`: finds tests, runs them in parallel and reports.
#include <algorithm>
#include <array>
#include <atomic>
#include <filesystem>
#include <optional>
#include <system_error>

#include <unistd.h>

#include "memory_limit.hpp"
#include "parallel.hpp"
#include "reftest/commands.hpp"
#include "reftest/discovery.hpp"
#include "reftest/report.hpp"
#include "reftest/runner.hpp"
#include "reftest/summary.hpp"
#include "sandbox/sandbox.hpp"
#include "streams.hpp"
#include "text.hpp"
#include "values.hpp"

namespace panto::cli {
namespace {

constexpr auto reftest_rows = std::to_array<Option>({
    {"filter", 0, "TEXT", "Run only tests with this in their name; may be repeated"},
    {"update", 0, "", "Write the PNG references that differ or are missing"},
    {"report", 0, "DIR", "Write a page for looking at the results"},
    {"junit", 0, "FILE", "Write the results as JUnit XML"},
    {"viewport", 0, "WxH", "Window that SVG pairs are shown in (default 800x600)"},
    {"fail-blank", 0, "", "Fail a pair that is blank on both sides"},
});
constexpr OptionGroup reftest_options{"Reftests", reftest_rows};
constexpr std::array reftest_groups{&reftest_options, &tolerance_options, &size_options,
                                    &picture_options, &safety_options,    &general_options};

Size parse_viewport(std::string_view text) {
  const std::vector<std::string_view> sides = split_at(text, 'x');
  if (sides.size() != 2) {
    throw UsageError("a width and a height, such as 800x600");
  }
  return {parse_positive_number(sides[0]), parse_positive_number(sides[1])};
}

RunOptions read_run_options(const Arguments& arguments, Console& console) {
  RunOptions options{
      .settings = read_settings(arguments, console),
      .tolerance = read_tolerance(arguments),
      .window_backdrop = arguments.has("background-color") ? Backdrop::none : Backdrop::white,
      .updates = arguments.has("update"),
      .fails_blank = arguments.has("fail-blank")};
  // It would end the run, and with it the report of all other tests.
  options.settings.has_watchdog = false;
  options.viewport = arguments.read("viewport", parse_viewport).value_or(options.viewport);
  return options;
}

std::vector<TestCase> choose_tests(const Arguments& arguments, const RunOptions& options) {
  const LoadOptions& load = options.settings.load;
  std::vector<TestCase> tests = find_tests(
      arguments.operands(),
      {.limits = load.limits, .jobs = load.control.threads, .adopts_lone_files = options.updates});
  if (arguments.has("filter")) {
    keep_matching(tests, arguments.all("filter"));
  }
  return tests;
}

void admit_tests(const std::vector<TestCase>& tests, const RunOptions& options, Sandbox& sandbox) {
  for (const TestCase& test : tests) {
    sandbox.admit_document(test.path.native());
    for (const Reference& reference : test.references) {
      if (!reference.path) {
        continue;
      }
      sandbox.admit_document(reference.path->native());
      if (options.updates && is_png_name(*reference.path)) {
        sandbox.admit_output(reference.path->native());
        // It will be a new file, which a permit for the old one would not cover.
        sandbox.admit_folder(reference.path->parent_path(), platform::Access::read);
      }
    }
  }
}

void admit_reports(const Arguments& arguments, Sandbox& sandbox) {
  if (const std::optional<std::filesystem::path> folder = arguments.text("report")) {
    sandbox.admit_folder(*folder, platform::Access::write);
    sandbox.admit_folder(*folder / "pictures", platform::Access::write);
    sandbox.admit_output((*folder / "index.html").native());
  }
  if (const std::optional<std::filesystem::path> file = arguments.text("junit")) {
    std::error_code ignored;
    std::filesystem::create_directories(file->parent_path(), ignored);
    sandbox.admit_output(("." / *file).native());
  }
}

/// Many tests hold faults on purpose, so this prints no warnings.
std::vector<TestResult> run_all(const std::vector<TestCase>& tests, const RunOptions& options,
                                std::optional<HtmlReport>& report, Console& console) {
  Console silent(Verbosity::quiet);
  std::vector<TestResult> outcomes(tests.size());
  std::atomic<std::size_t> done = 0;
  run_in_parallel(tests.size(), options.settings.load.control.threads,
                  [&](std::size_t index, const Attempt& attempt) {
                    TestRun run = run_test(tests[index], options, silent, attempt.threads);
                    attempt.give_way();
                    if (report && run.screenshots) {
                      report->add_pictures(index, *run.screenshots);
                    }
                    outcomes[index] = std::move(run.outcome);
                    console.show_progress(++done, tests.size());
                  });
  console.hide_progress();
  return outcomes;
}

std::string outcome_line(const TestResult& outcome) {
  constexpr std::size_t word_width = 7;
  std::string word(word_for(outcome.status));
  word.resize(word_width, ' ');
  if (wants_color(STDOUT_FILENO)) {
    const char* const color = is_failure(outcome.status)             ? "\x1b[1;31m"
                              : outcome.status == TestStatus::passed ? "\x1b[32m"
                                                                     : "\x1b[33m";
    word = join(color, word, "\x1b[0m");
  }
  return join(word, printable(outcome.name), outcome.detail.empty() ? "" : ": ",
              printable(outcome.detail), "\n");
}

void list_outcomes(const Arguments& arguments, const std::vector<TestCase>& tests,
                   const std::vector<TestResult>& outcomes, RunOptions options, Console& console) {
  const bool is_quiet = arguments.has("quiet");
  const TestStatus last_listed = arguments.has("verbose") ? TestStatus::passed
                                 : is_quiet               ? TestStatus::failed
                                                          : TestStatus::updated;
  options.updates = false;
  for (std::size_t index = 0; index < tests.size(); ++index) {
    const TestStatus status = outcomes[index].status;
    if (status > last_listed) {
      continue;
    }
    print(outcome_line(outcomes[index]));
    // Drawn again aloud, so that its warnings stand under it whatever the threads did.
    if (!is_quiet && status != TestStatus::error) {
      run_test(tests[index], options, console, options.settings.load.control.threads);
      recover_memory();
    }
  }
}

Exit run_reftests(const Arguments& arguments, Console& console) {
  if (arguments.operands().empty()) {
    throw UsageError("reftest takes at least one folder, test file or manifest");
  }
  const RunOptions options = read_run_options(arguments, console);
  // Tests name their references, so the files are known only after the search.
  Sandbox sandbox(arguments, options.settings);
  const std::vector<TestCase> tests = choose_tests(arguments, options);
  std::optional<HtmlReport> report;
  if (const std::optional<std::string_view> folder = arguments.text("report")) {
    report.emplace(*folder, tests.size(), options.tolerance);
  }
  admit_tests(tests, options, sandbox);
  admit_reports(arguments, sandbox);
  sandbox.close(console);
  const std::vector<TestResult> outcomes = run_all(tests, options, report, console);

  list_outcomes(arguments, tests, outcomes, options, console);
  if (const std::optional<std::string_view> file = arguments.text("junit")) {
    write_text_file(*file, junit_xml(outcomes));
  }
  if (report) {
    console.note(join("the report is ", report->finish(outcomes).native()));
  }
  const bool ran_any = std::ranges::any_of(
      outcomes, [](const TestResult& outcome) { return outcome.status != TestStatus::skipped; });
  if (!ran_any) {
    console.error(
        {.code = Code::cannot_read,
         .message = tests.empty() ? "found no tests" : "found no tests but skipped ones"});
  }
  const std::string asides = asides_line(outcomes);
  print(join(asides, asides.empty() ? "" : "\n", closing_line(outcomes), "\n"));
  return ran_any && std::ranges::none_of(outcomes, is_failure, &TestResult::status) ? Exit::done
                                                                                    : Exit::failed;
}

}  // namespace

constinit const Command reftest_command{
    .name = "reftest",
    .usage = "panto reftest [options] PATH...    folders, test files or manifests\n",
    .summary = "Check that tests look like their references",
    .groups = reftest_groups,
    .examples =
        "panto reftest icons/ --update\n"
        "panto reftest icons/ --report report/ --junit results.xml\n"
        "panto reftest wpt/svg --filter marker --time 0\n",
    .run = run_reftests};

}  // namespace panto::cli
