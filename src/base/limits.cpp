#include "base/limits.hpp"

#include <array>

namespace panto {
namespace {

constexpr std::uint64_t mebibyte = std::uint64_t{1} << 20;
constexpr std::uint64_t million = 1'000'000;

// docs/limits.md gives the reason for each value.
constexpr std::array<LimitRow, limit_count> limit_rows{{
    {Limit::input_bytes, "input_bytes", 512 * mebibyte, "bytes in one file"},
    {Limit::entity_bytes, "entity_bytes", 64 * mebibyte, "bytes of expanded entities"},
    {Limit::elements, "elements", 5 * million, "elements"},
    {Limit::attributes, "attributes", 1024, "attributes on one element"},
    {Limit::css_tokens, "css_tokens", 4 * million, "tokens of CSS"},
    {Limit::nesting, "nesting", 1024, "levels of nesting"},
    {Limit::instances, "instances", 10 * million, "instances of referenced elements"},
    {Limit::variable_tokens, "variable_tokens", 65'536, "tokens in a value with var()"},
    {Limit::selector_work, "selector_work", 200 * million, "steps of matching and applying styles"},
    {Limit::outside_files, "outside_files", 10'000, "outside files"},
    {Limit::output_pixels, "output_pixels", 2'000 * million, "pixels of output"},
    {Limit::image_pixels, "image_pixels", 200 * million, "pixels of decoded images"},
    {Limit::layer_bytes, "layer_bytes", 768 * mebibyte, "bytes of layers at once"},
    {Limit::dashes, "dashes", 2 * million, "dashes"},
    {Limit::filter_work, "filter_work", 20'000 * million, "steps of filter work"},
    {Limit::animation_intervals, "animation_intervals", million, "animation intervals"},
    {Limit::glyphs, "glyphs", 2 * million, "glyphs of text"},
    {Limit::font_bytes, "font_bytes", 256 * mebibyte, "bytes of unpacked web fonts"},
    {Limit::memory_bytes, "memory_bytes", no_limit, "bytes of memory, by estimate"},
    {Limit::paint_work, "paint_work", 30'000 * million, "estimated steps of painting"},
}};

}  // namespace

std::span<const LimitRow, limit_count> limit_table() {
  return limit_rows;
}

Limits::Limits() {
  for (const LimitRow& row : limit_rows) {
    set(row.limit, row.default_value);
  }
}

Limits Limits::none() {
  Limits limits;
  limits.values_.fill(no_limit);
  return limits;
}

}  // namespace panto
