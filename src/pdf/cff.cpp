#include "pdf/cff.hpp"

#include <array>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <vector>

#include "base/byte_order.hpp"
#include "base/strings.hpp"
#include "geometry/bounds.hpp"
#include "geometry/curve.hpp"

namespace panto::pdf {
namespace {

/// Dictionaries and charstrings agree on integers of up to 16 bits (5176, table 3).
void append_operand(std::string& bytes, int value) {
  constexpr int largest_in_one = 107;
  constexpr int largest_in_two = 1131;
  constexpr int short_integer = 28;
  if (std::abs(value) <= largest_in_one) {
    append_big_endian(bytes, value + 139, 1);
  } else if (std::abs(value) <= largest_in_two) {
    append_big_endian(bytes, ((value > 0 ? 247 : 251) << 8) + std::abs(value) - 108, 2);
  } else {
    append_big_endian(bytes, short_integer, 1);
    append_big_endian(bytes, static_cast<std::uint16_t>(value), 2);
  }
}

class CharstringWriter {
 public:
  CharstringWriter(int width, GlyphPrecision precision)
      : steps_per_unit_(precision == GlyphPrecision::sixteenths ? 16 : 1) {
    append_operand(bytes_, width);
  }

  void move(Point to) { add(Operator::rmoveto, {to}); }
  void line(Point /*from*/, Point to) { add(Operator::rlineto, {to}); }
  void cubic(const Cubic& curve) {
    add(Operator::rrcurveto, {curve.first_control, curve.second_control, curve.end});
  }
  /// Contours close by themselves, and leave the current point where it was.
  void close(Point /*from*/, Point /*to*/) {}

  std::string finish() {
    end_operator();
    return bytes_ + static_cast<char>(Operator::endchar);
  }

 private:
  enum class Operator : char { rlineto = 5, rrcurveto = 8, endchar = 14, rmoveto = 21 };

  /// Segments of one kind share an operator, as far as the reader's stack allows.
  void add(Operator next, std::initializer_list<Point> points) {
    constexpr std::size_t stack_size = 48;
    if (next != pending_ || next == Operator::rmoveto ||
        operands_ + 2 * points.size() > stack_size) {
      end_operator();
    }
    pending_ = next;
    operands_ += 2 * points.size();
    for (const Point point : points) {
      add_step(x_, point.x);
      add_step(y_, -point.y);
    }
  }

  /// Places are rounded rather than steps, so that errors do not add up.
  void add_step(int& current, double ems) {
    constexpr int fixed_point = 255;
    constexpr int fixed_one = 1 << 16;
    const auto place = static_cast<int>(std::lround(ems * glyph_units_per_em * steps_per_unit_));
    const int step = place - current;
    current = place;
    if (step % steps_per_unit_ == 0) {
      append_operand(bytes_, step / steps_per_unit_);
    } else {
      append_big_endian(bytes_, fixed_point, 1);
      append_big_endian(bytes_, static_cast<std::uint32_t>(step * (fixed_one / steps_per_unit_)),
                        4);
    }
  }

  void end_operator() {
    if (operands_ > 0) {
      bytes_ += static_cast<char>(pending_);
    }
    operands_ = 0;
  }

  int steps_per_unit_;
  std::string bytes_;
  Operator pending_ = Operator::rmoveto;
  std::size_t operands_ = 0;
  int x_ = 0;
  int y_ = 0;
};

/// 5176, section 5.
std::string make_index(std::span<const std::string> items) {
  std::string bytes;
  append_big_endian(bytes, items.size(), 2);
  if (items.empty()) {
    return bytes;
  }
  std::string data;
  std::vector<std::uint64_t> offsets{1};
  for (const std::string& item : items) {
    data += item;
    offsets.push_back(data.size() + 1);
  }
  const int offset_size = offsets.back() < (1 << 16) ? 2 : 4;
  append_big_endian(bytes, offset_size, 1);
  for (const std::uint64_t offset : offsets) {
    append_big_endian(bytes, offset, offset_size);
  }
  return bytes + data;
}

std::string index_of(const std::string& item) {
  return make_index({&item, 1});
}

/// 5176, tables 9, 10 and 23.
enum class DictKey : std::uint16_t {
  font_bbox = 5,
  charset = 15,
  charstrings = 17,
  private_dict = 18,
  nominal_width = 21,
  ros = 0x0c1e,
  cid_count = 0x0c22,
  fd_array = 0x0c24,
  fd_select = 0x0c25,
};

/// Every operand takes five bytes, so a dictionary's size is known before its offsets are.
std::string dict_entry(DictKey key, std::initializer_list<double> operands) {
  constexpr int long_integer = 29;
  std::string bytes;
  for (const double operand : operands) {
    append_big_endian(bytes, long_integer, 1);
    append_big_endian(bytes, static_cast<std::uint32_t>(std::lround(operand)), 4);
  }
  const auto code = static_cast<std::uint16_t>(key);
  append_big_endian(bytes, code, code > 0xff ? 2 : 1);
  return bytes;
}

/// What follows the global subroutines, in its order.
struct CffTables {
  std::string charset;
  std::string fd_select;
  std::string charstrings;
  std::string private_dict;
};

CffTables make_tables(std::span<const std::string> charstrings) {
  CffTables tables{.charstrings = make_index(charstrings),
                   .private_dict = dict_entry(DictKey::nominal_width, {0})};
  // Format 2: one range, from CID 1.
  tables.charset.assign({2, 0, 1});
  append_big_endian(tables.charset, charstrings.size() - 2, 2);
  // Format 3: one range, from glyph 0, in font dictionary 0.
  tables.fd_select.assign({3, 0, 1, 0, 0, 0});
  append_big_endian(tables.fd_select, charstrings.size(), 2);
  return tables;
}

double size_of(const std::string& bytes) {
  return static_cast<double>(bytes.size());
}

}  // namespace

bool fits_charstring(const Path& outline) {
  // A charstring has at most 65,535 bytes, and a step must fit 16 bits.
  constexpr std::size_t most_points = 5000;
  constexpr double reach = 16;
  return outline.points().size() <= most_points &&
         Box{-reach, -reach, reach, reach}.contains(control_bounds(outline));
}

std::string make_charstring(const Path& outline, int width, GlyphPrecision precision) {
  CharstringWriter writer(width, precision);
  walk(outline, writer);
  return writer.finish();
}

std::string make_cff(std::string_view name, std::span<const std::string> charstrings,
                     const Box& bounds) {
  constexpr int first_own_string = 391;
  const std::array<std::string, 2> strings{"Adobe", "Identity"};
  const CffTables tables = make_tables(charstrings);
  const auto head = [&](double charset) {
    const double fd_select = charset + size_of(tables.charset);
    const double glyphs = fd_select + size_of(tables.fd_select);
    const double fd_array = glyphs + size_of(tables.charstrings) + size_of(tables.private_dict);
    const std::string top = concat(
        dict_entry(DictKey::ros, {first_own_string, first_own_string + 1, 0}),
        dict_entry(DictKey::cid_count, {static_cast<double>(charstrings.size())}),
        dict_entry(DictKey::font_bbox, {bounds.left, bounds.top, bounds.right, bounds.bottom}),
        dict_entry(DictKey::charset, {charset}), dict_entry(DictKey::fd_select, {fd_select}),
        dict_entry(DictKey::charstrings, {glyphs}), dict_entry(DictKey::fd_array, {fd_array}));
    return concat(std::string{1, 0, 4, 4}, index_of(std::string(name)), index_of(top),
                  make_index(strings), make_index({}));
  };
  const std::string front =
      concat(head(size_of(head(0))), tables.charset, tables.fd_select, tables.charstrings);
  const std::string font_dict =
      dict_entry(DictKey::private_dict, {size_of(tables.private_dict), size_of(front)});
  return concat(front, tables.private_dict, index_of(font_dict));
}

}  // namespace panto::pdf
