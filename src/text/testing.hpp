// Fonts for tests: the installed ones of testdata/fonts.conf, and small ones made to order.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <initializer_list>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "text/font_set.hpp"

namespace panto::text::testing {

/// Tests run in the project's root.
inline std::shared_ptr<const FontLibrary> test_fonts() {
  static const auto library = [] {
    setenv("FONTCONFIG_FILE", std::filesystem::absolute("testdata/fonts.conf").c_str(), 1);
    return std::make_shared<const FontLibrary>();
  }();
  return library;
}

inline std::string big_endian(int size, std::initializer_list<std::int64_t> values) {
  std::string bytes;
  for (const std::int64_t value : values) {
    for (int shift = 8 * (size - 1); shift >= 0; shift -= 8) {
      bytes += static_cast<char>(value >> shift);
    }
  }
  return bytes;
}
inline std::string u8(std::initializer_list<std::int64_t> values) {
  return big_endian(1, values);
}
inline std::string u16(std::initializer_list<std::int64_t> values) {
  return big_endian(2, values);
}
inline std::string u24(std::initializer_list<std::int64_t> values) {
  return big_endian(3, values);
}
inline std::string u32(std::initializer_list<std::int64_t> values) {
  return big_endian(4, values);
}
inline std::int64_t size_of(std::string_view bytes) {
  return static_cast<std::int64_t>(bytes.size());
}

using Tables = std::map<std::string, std::string>;

/// A font of 1000 units with an ascent of 800 and a descent of 200, in which every glyph advances
/// by one em. "A" (glyph 1) fills its cell, "B" (glyph 2) the left half, and the space nothing.
inline Tables box_font_tables(std::string_view family, int weight = 400) {
  const auto box = [](int right) {
    return u16({1, 0, -200, right, 800, 3, 0}) + u8({1, 1, 1, 1}) + u16({0, 0, right, 0}) +
           u16({-200, 1000, 0, -1000}) + u16({0});
  };
  std::string name;
  for (const char letter : family) {
    name += u16({letter});
  }
  const std::int64_t box_size = size_of(box(0)) / 2;
  return {
      {"OS/2", u16({0, 1000, weight, 5}) + std::string(70, '\0')},
      {"cmap",
       u16({0, 1, 3, 10}) + u32({12}) + u16({12, 0}) + u32({40, 0, 2, ' ', ' ', 3, 'A', 'B', 1})},
      {"glyf", box(1000) + box(500)},
      {"head", u32({0x10000, 0, 0, 0x5f0f3cf5}) + u16({0, 1000}) + std::string(34, '\0')},
      {"hhea", u32({0x10000}) + u16({800, -200}) + std::string(26, '\0') + u16({1})},
      {"hmtx", u16({1000, 0, 0, 0, 0})},
      {"loca", u16({0, 0, box_size, 2 * box_size, 2 * box_size})},
      {"maxp", u32({0x10000}) + u16({4}) + std::string(26, '\0')},
      {"name", u16({0, 1, 18, 3, 1, 0x409, 1, size_of(name), 0}) + name},
  };
}

/// Adds a COLR table, and a palette of red and blue.
inline Tables with_colors(Tables tables, const std::string& colr) {
  tables["COLR"] = colr;
  tables["CPAL"] = u16({0, 2, 1, 2}) + u32({14}) + u16({0}) + u8({0, 0, 255, 255, 255, 0, 0, 255});
  return tables;
}

/// A COLR table of version 1 in which glyph 1 has this paint.
inline std::string color_table(const std::string& paint) {
  return u16({1, 0}) + u32({0, 0}) + u16({0}) + u32({34, 0, 0, 0, 0}) + u32({1}) + u16({1}) +
         u32({10}) + paint;
}

inline std::string padded(std::string table) {
  table.resize((table.size() + 3) / 4 * 4);
  return table;
}

inline std::string to_truetype(const Tables& tables) {
  const auto count = static_cast<std::int64_t>(tables.size());
  std::string directory = u32({0x10000}) + u16({count, 0, 0, 0});
  std::string data;
  for (const auto& [tag, table] : tables) {
    directory += tag + u32({0, 12 + 16 * count + size_of(data), size_of(table)});
    data += padded(table);
  }
  return directory + data;
}

/// With its tables stored as they are.
inline std::string to_woff(const Tables& tables) {
  const auto count = static_cast<std::int64_t>(tables.size());
  const std::int64_t data_start = 44 + 20 * count;
  std::string directory;
  std::string data;
  for (const auto& [tag, table] : tables) {
    directory += tag + u32({data_start + size_of(data), size_of(table), size_of(table), 0});
    data += padded(table);
  }
  return "wOFF" + u32({0x10000, data_start + size_of(data)}) + u16({count, 0}) +
         u32({size_of(to_truetype(tables)), 0, 0, 0, 0, 0, 0}) + directory + data;
}

/// With no table transformed, in one uncompressed Brotli block. Each table is under 128 bytes.
inline std::string to_woff2(const Tables& tables) {
  std::string directory;
  std::string data;
  for (const auto& [tag, table] : tables) {
    directory += u8({tag == "glyf" || tag == "loca" ? 0xff : 0x3f}) + tag + u8({size_of(table)});
    data += table;
  }
  const std::int64_t block_header = (size_of(data) - 1) << 4 | 1 << 20;
  const std::string stream =
      u8({block_header, block_header >> 8, block_header >> 16}) + data + u8({3});
  const std::string body = padded(directory + stream);
  return "wOF2" + u32({0x10000, 48 + size_of(body)}) +
         u16({static_cast<std::int64_t>(tables.size()), 0}) +
         u32({size_of(to_truetype(tables)), size_of(stream), 0, 0, 0, 0, 0, 0}) + body;
}

/// A library of these fonts and no others.
inline std::shared_ptr<const FontLibrary> library_of(const std::vector<std::string>& fonts) {
  FontSources sources{.system_fonts = false};
  for (const std::string& bytes : fonts) {
    sources.data.push_back({"font in memory", std::make_shared<const std::string>(bytes)});
  }
  return std::make_shared<const FontLibrary>(std::move(sources));
}

inline std::vector<Code> warning_codes(Task& task) {
  std::vector<Code> codes;
  for (const Diagnostic& warning : task.report().warnings()) {
    codes.push_back(warning.code);
  }
  return codes;
}

inline bool first_warning_has(Task& task, std::string_view words) {
  return task.report().warnings().at(0).message.find(words) != std::string::npos;
}

}  // namespace panto::text::testing
