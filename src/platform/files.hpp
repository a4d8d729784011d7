// Ways to open files that POSIX has no single call for. On failure, `errno` says why.
#pragma once

#include <filesystem>
#include <optional>

#include <sys/types.h>

#include "platform/descriptor.hpp"

namespace panto::platform {

/// Opens an absolute path with `flags`, unless any part of it is a symbolic link.
Descriptor open_without_links(const std::filesystem::path& path, int flags);

/// Opens a new file in `folder` for writing, which has no name until `give_name` is called. Fails
/// where the system or the file system has no such files.
Descriptor open_nameless(const std::filesystem::path& folder, mode_t mode);
/// Fails with EEXIST if the name is taken.
bool give_name(const Descriptor& nameless, const char* name);

/// The regular file or free name at the end of any links, which a new file can take the place of.
/// Nothing for a device, a pipe, or a name for an open descriptor such as /dev/stdout.
std::optional<std::filesystem::path> find_replaceable(std::filesystem::path path);

}  // namespace panto::platform
