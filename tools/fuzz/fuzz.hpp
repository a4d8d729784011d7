// What the fuzz targets share. Each defines `fuzz_one`.
#pragma once

#include <optional>
#include <string_view>

#include "panto/panto.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input);

/// Aborts, which libFuzzer reports with the input, unless `holds`.
void require(bool holds, const char* promise);

/// Any input may be refused, but none may bring out a fault of the library's own. Returns whether
/// the call succeeded.
bool succeeded(const Result<>& result);

/// Low enough that no input is slow merely by being large.
Limits small_limits();
/// One thread and a deadline, so that a timeout means a loop that cannot be stopped.
Control brief_control();

/// Nothing where the bytes are refused.
std::optional<Document> load(std::string_view bytes);

}  // namespace panto::fuzz
