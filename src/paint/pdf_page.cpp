#include "paint/pdf_page.hpp"

#include <utility>

#include "paint/page_device.hpp"
#include "paint/pdf_surface.hpp"

namespace panto::paint {

void add_pdf_page(const scene::Scene& scene, const OutputView& view, Size size,
                  ImageData image_data, pdf::Document& document, Task& task) {
  const PageDevice device(view, size);
  pdf::Content content(document.objects(), device.decimals(), task);
  PdfSurface surface(document, content, device.paper_from_device(size.height), image_data, task);
  device.draw(scene, surface, task);
  pdf::Navigation navigation = surface.take_navigation();
  if (!scene.id.empty()) {
    navigation.anchors[scene.id] = {0, size.height};
  }
  document.add_page(size, content, std::move(navigation), scene.title);
}

}  // namespace panto::paint
