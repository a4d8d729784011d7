// What went wrong, and where. Errors and warnings share one form.
#pragma once

#include <string>

#include "panto/export.h"

namespace panto {

/// The kind of a problem. The numbers are stable and later releases may add more; the wording of
/// messages is free to change.
enum class Code {
  cannot_read = 1,        ///< A file is missing or unreadable.
  cannot_write = 2,       ///< Output could not be written.
  not_svg = 3,            ///< The input is empty, or is some other kind of file.
  bad_encoding = 4,       ///< The bytes are not text in their encoding, or not valid gzip.
  malformed_xml = 5,      ///< The text is not well-formed XML.
  repaired = 6,           ///< A fault with one obvious meaning was mended.
  invalid_value = 7,      ///< An attribute or declaration has a value that its grammar forbids.
  invalid_rule = 8,       ///< A CSS rule or selector does not parse.
  unsupported = 9,        ///< Valid, but not something that this library draws.
  broken_reference = 10,  ///< A reference leads nowhere, or to the wrong kind of element.
  reference_cycle = 11,   ///< A reference leads back to itself.
  resource_refused = 12,  ///< An outside file is not one that the caller permits.
  bad_image = 13,         ///< An image cannot be decoded.
  bad_font = 14,          ///< A font file is damaged.
  missing_font = 15,      ///< No font has a family or a character.
  invalid_size = 16,      ///< The picture would have no area, or an impossible one.
  invalid_argument = 17,  ///< The caller asked for something that makes no sense.
  limit_exceeded = 18,    ///< The document passes one of the `Limits`.
  out_of_memory = 19,
  cancelled = 20,  ///< The caller cancelled, or the timeout passed.
  internal = 21,   ///< A fault in this library or one that it uses.
  unused = 22,     ///< Not drawn, but a browser would not use it here either.
};

/// Whether a warning with this code leaves the picture as a browser draws it: browsers pass over
/// the same fault, or nothing uses what has it.
PANTO_API bool is_harmless(Code code);

struct Diagnostic {
  Code code = Code::internal;
  /// What happened and what was done about it.
  std::string message;
  /// The file's name as the caller gave it; empty where no file is concerned.
  std::string file;
  /// Counted from 1, columns in characters; 0 where the problem has no one place.
  int line = 0;
  int column = 0;

  bool operator==(const Diagnostic&) const = default;
};

}  // namespace panto
