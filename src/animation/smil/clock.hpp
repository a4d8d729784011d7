#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace panto::animation::smil {

/// Microseconds, as in Chromium. Whole numbers make "0.1s + 0.2s" meet "0.3s", and let a cycle of
/// intervals be recognised exactly.
using Ticks = std::int64_t;

/// Later than any time, yet a few such can be added without overflow.
inline constexpr Ticks indefinite = Ticks{1} << 60;

/// Rounded, and `indefinite` or its negative where out of range.
Ticks round_ticks(double ticks);
Ticks to_ticks(double seconds);
double to_seconds(Ticks ticks);
/// `indefinite` stays so.
Ticks later_by(Ticks time, Ticks offset);

/// "02:30:03", "02:33", "3.2h", "45min", "30s", "5ms" or "12.4" (SMIL Animation, section 3.6.7).
std::optional<Ticks> parse_clock_value(std::string_view text);
/// A clock value after an optional sign.
std::optional<Ticks> parse_offset(std::string_view text);

}  // namespace panto::animation::smil
