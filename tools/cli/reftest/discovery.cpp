#include "reftest/discovery.hpp"

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <set>
#include <system_error>
#include <utility>

#include <fnmatch.h>

#include "console.hpp"
#include "parallel.hpp"
#include "reftest/links.hpp"
#include "reftest/manifest.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

namespace fs = std::filesystem;

/// The conventions of web-platform-tests, for a path within the folder that is searched.
bool is_named_as_helper(const fs::path& path) {
  const std::string stem = path.stem();
  return stem.ends_with("-ref") || stem.ends_with("-notref") ||
         std::ranges::any_of(path.parent_path(), [](const fs::path& folder) {
           return folder == "reference" || folder == "support" || folder == "resources";
         });
}

fs::path png_beside(fs::path svg) {
  return svg.replace_extension(".png");
}

TestCase test_against_png(const fs::path& svg) {
  return {.name = svg.native(), .path = svg, .references = {{png_beside(svg)}}};
}

fs::path identity_of(const fs::path& path) {
  return fs::absolute(path).lexically_normal();
}

struct FolderContents {
  /// The shallowest first, so that a manifest is reached through the one that includes it.
  std::vector<fs::path> manifests;
  std::vector<fs::path> documents;
};

FolderContents list_test_folder(const fs::path& folder) {
  FolderContents contents;
  for (fs::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
    const fs::path name = entry->path().filename();
    if (name.native().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if ((name == "reftest.list" || is_svg_name(name)) && entry->is_regular_file()) {
      (is_svg_name(name) ? contents.documents : contents.manifests)
          .push_back(entry->path().lexically_normal());
    }
  }
  std::ranges::sort(contents.documents);
  std::ranges::sort(contents.manifests, {}, [](const fs::path& path) {
    return std::pair(std::distance(path.begin(), path.end()), path);
  });
  return contents;
}

class TestFinder {
 public:
  explicit TestFinder(const DiscoveryOptions& options) : options_(options) {}

  /// A shell's wildcard brings references along with the tests, so those are passed over.
  void add(const fs::path& path) {
    if (fs::is_directory(path)) {
      add_folder(path);
    } else if (!fs::exists(path)) {
      throw fs::filesystem_error("", path, make_error_code(std::errc::no_such_file_or_directory));
    } else if (is_svg_name(path)) {
      add_document(path);
    } else if (!is_png_name(path)) {
      manifests_.read(path, tests_);
    }
  }

  std::vector<TestCase> tests() && { return std::move(tests_); }

 private:
  void add_document(const fs::path& path) {
    if (!taken_.insert(identity_of(path)).second) {
      return;
    }
    if (std::optional<TestCase> linked = read_linked_test(path, options_.limits)) {
      tests_.push_back(std::move(*linked));
    } else if (!is_named_as_helper(path.filename())) {
      tests_.push_back(test_against_png(path));
    }
  }

  void add_folder(const fs::path& folder) {
    FolderContents contents = list_test_folder(folder);
    for (const fs::path& manifest : contents.manifests) {
      manifests_.read(manifest, tests_);
    }
    for (const TestCase& test : tests_) {
      taken_.insert(identity_of(test.path));
    }
    std::erase_if(contents.documents,
                  [this](const fs::path& path) { return taken_.contains(identity_of(path)); });

    const std::vector<fs::path>& documents = contents.documents;
    std::vector<std::optional<TestCase>> linked(documents.size());
    run_in_parallel(documents.size(), options_.jobs,
                    [&](std::size_t index, const Attempt& attempt) {
                      linked[index] = read_linked_test(documents[index], options_.limits);
                      attempt.give_way();
                    });
    const bool adopts =
        options_.adopts_lone_files && contents.manifests.empty() &&
        std::ranges::none_of(linked, [](const auto& test) { return test.has_value(); });
    for (std::size_t index = 0; index < documents.size(); ++index) {
      const fs::path& path = documents[index];
      if (is_named_as_helper(path.lexically_relative(folder.lexically_normal()))) {
        continue;
      }
      if (linked[index] || adopts || fs::exists(png_beside(path))) {
        tests_.push_back(linked[index].value_or(test_against_png(path)));
        taken_.insert(identity_of(path));
      }
    }
  }

  const DiscoveryOptions& options_;
  ManifestReader manifests_;
  std::set<fs::path> taken_;
  std::vector<TestCase> tests_;
};

}  // namespace

std::vector<TestCase> find_tests(std::span<const std::string_view> paths,
                                 const DiscoveryOptions& options) {
  TestFinder finder(options);
  for (const std::string_view path : paths) {
    try {
      finder.add(fs::path(path).lexically_normal());
    } catch (const fs::filesystem_error& error) {
      throw Failed({.code = Code::cannot_read,
                    .message = "cannot look for tests: " + error.code().message(),
                    .file = std::string(path)});
    }
  }
  return std::move(finder).tests();
}

void keep_matching(std::vector<TestCase>& tests, std::span<const std::string_view> patterns) {
  std::erase_if(tests, [patterns](const TestCase& test) {
    return std::ranges::none_of(patterns, [&test](std::string_view pattern) {
      return test.name.find(pattern) != std::string::npos ||
             fnmatch(join("*", pattern, "*").c_str(), test.name.c_str(), 0) == 0;
    });
  });
}

}  // namespace panto::cli
