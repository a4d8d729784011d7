// What flex and grid containers do alike with their children.
#pragma once

#include <cstddef>
#include <vector>

#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// `normal` is zero.
double used_gap(const style::NormalOr<style::Length>& gap, double reference);

/// A child in flow, and the index of its fragment among its container's.
struct ItemSlot {
  const CssBox* box = nullptr;
  std::size_t index = 0;
};

/// Gives the container a placeholder for each child, in order-modified document order, which is
/// that of painting too. The items' placeholders are for the caller to replace.
std::vector<ItemSlot> reserve_items(BoxFragment& container);

/// Where the margin box of an absolutely positioned child goes in the rectangle of its static
/// position, in which it leaves `free_space`. It is aligned as if it were the only item.
Point static_offset(const CssBox& box, const CssBox& container, Size free_space);

}  // namespace panto::layout
