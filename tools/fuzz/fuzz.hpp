// What the fuzz targets share. Each defines `fuzz_one`.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "panto/panto.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input);

/// Ends the input as a finding unless `holds`.
void require(bool holds, std::string_view promise);

/// Any input may be refused, but none may bring out a fault of the library's own. Returns whether
/// the call succeeded.
bool succeeded(const Result<>& result);

/// Low enough that no input is slow merely by being large.
Limits small_limits();
/// One thread, which is stopped once the input has turned out to be slow.
Control brief_control();
/// A picture of a few pixels, at a moment that the input's length chooses.
RenderOptions small_picture(std::string_view input);

/// Nothing where the bytes are refused.
std::optional<Document> load(std::string_view bytes, const ResourceLoader& loader = {});
/// A document that shows this HTML.
std::string in_foreign_object(std::string_view html);

Output append_to(std::string& file);
/// Nothing where the document is refused.
std::optional<std::string> page_file(const Document& document, const PageOptions& format,
                                     const RenderOptions& options);

}  // namespace panto::fuzz
