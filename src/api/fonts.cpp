#include <filesystem>

#include "api/access.hpp"
#include "base/strings.hpp"

namespace panto {

Result<Fonts> Fonts::load(const FontOptions& options) {
  return load(options, {});
}

Result<Fonts> Fonts::load(const FontOptions& options, const GenericFamilies& families) {
  return api::run([&](api::Call&) {
    text::FontSources sources{.system_fonts = options.system_fonts};
    sources.generic_families = {{"serif", families.serif},
                                {"sans-serif", families.sans_serif},
                                {"monospace", families.monospace},
                                {"cursive", families.cursive},
                                {"fantasy", families.fantasy}};
    std::erase_if(sources.generic_families,
                  [](const auto& choice) { return choice.second.empty(); });
    for (const std::filesystem::path& path : options.paths) {
      std::error_code error;
      const std::filesystem::file_status status = std::filesystem::status(path, error);
      if (error) {
        throw Failure(
            {Code::cannot_read, concat("cannot read fonts: ", error.message()), path.string()});
      }
      (std::filesystem::is_directory(status) ? sources.folders : sources.files).push_back(path);
    }
    Fonts fonts;
    fonts.library_ = std::make_shared<Library>(std::move(sources));
    return fonts;
  });
}

std::shared_ptr<const text::FontLibrary> Access::library_of(const Fonts& fonts) {
  if (fonts.library_) {
    return fonts.library_;
  }
  static const auto system_fonts = std::make_shared<const text::FontLibrary>();
  return system_fonts;
}

}  // namespace panto
