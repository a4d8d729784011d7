#pragma once

/// The name by which dlopen finds a shared library. Both arguments are string literals.
#if defined(__APPLE__)
#define PANTO_LIBRARY_FILE(name, major_version) "lib" name "." major_version ".dylib"
#else
#define PANTO_LIBRARY_FILE(name, major_version) "lib" name ".so." major_version
#endif
