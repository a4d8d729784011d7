// For tests of the C interface.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "api/testing.hpp"
#include "panto/panto.h"

namespace panto::testing {

template <class Handle>
using Owned = std::unique_ptr<Handle, void (*)(Handle*)>;

inline bool append_to_string(void* context, const uint8_t* bytes, size_t size) {
  static_cast<std::string*>(context)->append(reinterpret_cast<const char*>(bytes), size);
  return true;
}

struct Handles {
  Owned<panto_document> load(std::string_view content) const {
    const std::string svg = small_svg(content);
    return {panto_load_memory(svg.data(), svg.size(), options.get(), report.get()),
            panto_document_free};
  }

  /// As BGRA, which puts blue first.
  Rgba corner(const panto_document* document) const {
    std::array<std::uint8_t, 4> pixel{};
    REQUIRE(panto_render(document, pixel.data(), 1, 1, 4, PANTO_BGRA, options.get(),
                         report.get()) == PANTO_OK);
    return {pixel[2], pixel[1], pixel[0], pixel[3]};
  }

  Owned<panto_options> options{panto_options_new(), panto_options_free};
  Owned<panto_report> report{panto_report_new(), panto_report_free};
};

}  // namespace panto::testing
