// Lists of values.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "css/values/reader.hpp"

namespace panto::css {

/// Written with commas. Empty stands for `none` or `normal`, where a property allows that.
template <class T>
struct CommaList : std::vector<T> {
  using std::vector<T>::vector;

  /// Lists that go with a longer one, as `mask-size` does with `mask-image`, repeat.
  const T& repeated(std::size_t index) const { return (*this)[index % this->size()]; }
};

/// Written with spaces. Empty stands for `none`.
template <class T>
struct SpaceList : std::vector<T> {
  using std::vector<T>::vector;
};

template <auto parse>
using ItemOf = typename Parsed<decltype(parse)>::value_type;

/// One item or more.
template <auto parse>
std::optional<CommaList<ItemOf<parse>>> take_comma_list(Reader& in) {
  Reader ahead = in;
  CommaList<ItemOf<parse>> list;
  do {
    std::optional<ItemOf<parse>> item = parse(ahead);
    if (!item) {
      return std::nullopt;
    }
    list.push_back(std::move(*item));
  } while (ahead.take_comma());
  in = ahead;
  return list;
}

template <auto parse>
std::optional<CommaList<ItemOf<parse>>> take_none_or_comma_list(Reader& in) {
  return in.take_ident("none") ? CommaList<ItemOf<parse>>() : take_comma_list<parse>(in);
}

template <auto parse>
std::optional<SpaceList<ItemOf<parse>>> take_none_or_space_list(Reader& in) {
  SpaceList<ItemOf<parse>> list;
  if (in.take_ident("none")) {
    return list;
  }
  while (std::optional<ItemOf<parse>> item = parse(in)) {
    list.push_back(std::move(*item));
  }
  return list.empty() ? std::nullopt : std::optional(std::move(list));
}

/// Top, right, bottom and left, or the corners clockwise from the top left, from one to four items.
template <auto parse>
std::optional<std::array<ItemOf<parse>, 4>> take_four_sides(Reader& in) {
  std::array<ItemOf<parse>, 4> sides;
  std::size_t count = 0;
  for (; count < sides.size(); ++count) {
    std::optional<ItemOf<parse>> side = parse(in);
    if (!side) {
      break;
    }
    sides[count] = std::move(*side);
  }
  if (count == 0) {
    return std::nullopt;
  }
  for (; count < sides.size(); ++count) {
    sides[count] = sides[count < 2 ? 0 : count - 2];
  }
  return sides;
}

}  // namespace panto::css
