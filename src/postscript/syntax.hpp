// What PostScript spells otherwise than PDF does. Sections named in this folder are those of the
// PostScript Language Reference, third edition.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "geometry/box.hpp"

namespace panto::postscript {

/// 3.13.3. Without the end mark, so pieces can be joined if their sizes are multiples of four.
/// No line starts with "%", which programs that rearrange pages would read as a comment.
std::string ascii85(std::string_view bytes);

/// UTF-8 as a string of ASCII, cut at a character so that it is no longer than `longest`.
std::string ascii_string(std::string_view text, std::size_t longest);

/// The four whole numbers that enclose a box, or zeros for an empty one.
std::string whole_box(const Box& box);

/// Keeps the lines of a program within the 255 bytes that its readers allow. The program comes in
/// pieces, and has no comment or string with a space in it.
class LineBreaker {
 public:
  std::string broken(std::string_view piece);

 private:
  std::size_t column_ = 0;
};

}  // namespace panto::postscript
