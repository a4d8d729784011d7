// Values as a PDF spells them. Sections named in this folder are those of ISO 32000-1.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "geometry/box.hpp"

namespace panto::pdf {

/// Rounded to at most `decimals` places, of which there may be 12. PDF has no exponents.
void append_number(std::string& text, double value, int decimals);
/// To seven significant digits.
std::string number(double value);
/// With spaces between them.
std::string numbers(std::initializer_list<double> values);
std::string numbers(const Matrix& matrix);
std::string numbers(const Box& box);

/// Any bytes, as a literal string (7.3.4.2).
std::string byte_string(std::string_view bytes);
/// UTF-8, as a text string (7.9.2.2).
std::string text_string(std::string_view text);
/// The digits of a hexadecimal string of UTF-16BE.
std::string utf16_digits(std::u32string_view characters);
/// A URL in the 7-bit ASCII that a URI action takes (12.6.4.7).
std::string uri_string(std::string_view url);

}  // namespace panto::pdf
