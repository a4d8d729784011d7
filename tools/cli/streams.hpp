// Standard input and output, and the small files that options name.
#pragma once

#include <cstdint>
#include <filesystem>
#include <limits>
#include <string>
#include <string_view>

namespace panto::cli {

/// The name that stands for standard input or output.
inline constexpr std::string_view standard_stream = "-";

/// The bytes of a file or of standard input. Reading ends soon after `most` bytes. Throws `Failed`.
std::string read_bytes(std::string_view path,
                       std::uint64_t most = std::numeric_limits<std::uint64_t>::max());

/// Makes the folders on the way, writes beside the path and renames. Throws `Failed`.
void write_text_file(const std::filesystem::path& path, std::string_view text);

/// Unbuffered. On failure `errno` says why.
bool write_to_standard_output(std::string_view bytes);

/// The same, but throws `Failed`.
void print(std::string_view text);

}  // namespace panto::cli
