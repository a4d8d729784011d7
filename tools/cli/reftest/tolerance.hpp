// How much two pictures may differ and still match: by the command line, or by a test's own word.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "arguments.hpp"
#include "panto/compare.hpp"

namespace panto::cli {

extern const OptionGroup tolerance_options;

bool is_exact(const Tolerance& tolerance);

/// Throws `UsageError`.
Tolerance read_tolerance(const Arguments& arguments);

struct CountRange {
  std::int64_t least = 0;
  std::int64_t most = 0;

  bool operator==(const CountRange&) const = default;
};

/// A test's statement of how it differs. A difference below a range fails as one above it does.
struct Fuzz {
  CountRange largest;
  CountRange pixels;

  bool allows(const Difference& difference) const;
  bool operator==(const Fuzz&) const = default;
};

/// web-platform-tests: "maxDifference=0-2;totalPixels=0-50", or "0-2;0-50". A lone number is exact.
std::optional<Fuzz> parse_meta_fuzz(std::string_view text);
/// The arguments of a manifest's `fuzzy(0-2,0-50)`. A lone number is an upper bound.
std::optional<Fuzz> parse_manifest_fuzz(std::string_view text);

}  // namespace panto::cli
