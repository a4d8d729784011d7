// WOFF File Format 2.0. Debian 12's FreeType refuses some valid files that browsers read, so they
// are unpacked here.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "base/task.hpp"
#include "text/font_request.hpp"

namespace panto::text {

using FontTables = std::map<FontTag, std::string>;

/// The plain font inside. Spends from `Limit::font_bytes`, and fails with `bad_font`.
std::string unpack_woff2(std::string_view bytes, Task& task, Position where);

/// Replaces a transformed `glyf` table, and `loca` with it (section 5.1). Hints are dropped.
void restore_glyph_tables(FontTables& tables);
/// Replaces a transformed `hmtx` table, given restored glyphs (section 5.4).
void restore_metrics_table(FontTables& tables);

}  // namespace panto::text
