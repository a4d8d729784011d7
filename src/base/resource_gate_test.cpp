#include "base/resource_gate.hpp"

#include <sys/stat.h>

#include "testing/catch.hpp"
#include "testing/failure_of.hpp"
#include "testing/scratch_folder.hpp"

namespace panto {
namespace {

/// A document in `site`, with one file beside it and one outside.
struct Site {
  testing::ScratchFolder scratch;
  std::filesystem::path inside = scratch.write("site/art/a b.png", "inside");
  std::filesystem::path outside = scratch.write("site-private/secret", "outside");
  std::filesystem::path root = scratch.path() / "site";
  Source document{"doc.svg", "", root / "doc.svg"};
  Task task;

  std::optional<std::string> fetch(const ResourceGate& gate, std::string_view url) {
    const std::optional<Resource> resource = gate.fetch(url, {&document, 0}, task);
    return resource ? std::optional(resource->bytes) : std::nullopt;
  }
  Code last_warning() {
    const std::vector<Diagnostic> warnings = task.report().warnings();
    return warnings.at(warnings.size() - 1).code;
  }
};

TEST_CASE_METHOD(Site, "Files below the root are served however they are spelled") {
  const ResourceGate gate({root});
  CHECK(fetch(gate, "art/a%20b.png?v=2") == "inside");
  CHECK(fetch(gate, "art/../art/a b.png") == "inside");
  CHECK(fetch(gate, "file://" + inside.string()) == "inside");
}

TEST_CASE_METHOD(Site, "Nothing outside the root is served") {
  std::filesystem::create_symlink(outside, root / "link");
  std::filesystem::create_directory_symlink(outside.parent_path(), root / "folder");
  const std::vector<std::string> urls{"../site-private/secret",
                                      "%2e%2e/site-private/secret",
                                      "link",
                                      "folder/secret",
                                      "missing/../folder/secret",
                                      outside.string(),
                                      "file://" + outside.string(),
                                      "../missing",
                                      "art/a b.png%00"};
  for (const std::string& url : urls) {
    CAPTURE(url);
    CHECK_FALSE(fetch(ResourceGate({root}), url));
    CHECK(last_warning() == Code::resource_refused);
  }
}

TEST_CASE_METHOD(Site, "URLs that name a host are refused") {
  const std::string_view url =
      GENERATE("https://host.invalid/a.png", "//host.invalid/a.png", "file://host.invalid/a.png");
  CHECK_FALSE(fetch(ResourceGate({root}), url));
  CHECK(last_warning() == Code::resource_refused);
}

TEST_CASE_METHOD(Site, "A pipe is refused without waiting for it") {
  REQUIRE(mkfifo((root / "pipe").c_str(), 0600) == 0);
  CHECK_FALSE(fetch(ResourceGate({root}), "pipe"));
  CHECK(last_warning() == Code::cannot_read);
}

TEST_CASE_METHOD(Site, "By default only data: URLs are served") {
  CHECK(fetch({}, "data:,hello") == "hello");
  CHECK_FALSE(fetch({}, "art/a b.png"));
}

TEST_CASE_METHOD(Site, "The caller's loader is asked before the folder") {
  const ResourceGate gate({root}, [](std::string_view url) -> std::optional<std::string> {
    return url.ends_with("/own") ? std::optional<std::string>("loaded") : std::nullopt;
  });
  CHECK(fetch(gate, "own") == "loaded");
  CHECK(fetch(gate, "art/a b.png") == "inside");
}

TEST_CASE_METHOD(Site, "Outside files count against their limits") {
  const ResourceGate gate({root});
  const auto fetch_twice = [&](Limit limit, std::uint64_t value) {
    TaskOptions options;
    options.limits.set(limit, value);
    Task limited(options);
    return testing::failure_of([&] {
      gate.fetch("art/a b.png", {&document, 0}, limited);
      gate.fetch("art/a b.png", {&document, 0}, limited);
    });
  };
  CHECK_FALSE(fetch_twice(Limit::outside_files, 2));
  CHECK(fetch_twice(Limit::outside_files, 1) == Code::limit_exceeded);
  CHECK_FALSE(fetch_twice(Limit::input_bytes, 6));
  CHECK(fetch_twice(Limit::input_bytes, 5) == Code::limit_exceeded);
}

}  // namespace
}  // namespace panto
