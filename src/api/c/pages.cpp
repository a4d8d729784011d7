#include "api/c/handles.hpp"

static_assert(PANTO_SVG == static_cast<int>(panto::PageFormat::svg));

// NOLINTNEXTLINE(readability-identifier-naming): the C header names it.
struct panto_pages {
  static panto_pages open(const panto::Output& output, panto_page_format format,
                          const panto_options* options, panto::api::Call& call) {
    if (format < PANTO_PDF || format > PANTO_SVG) {
      panto::api::reject_argument("there is no such format");
    }
    panto::PageOptions file = options != nullptr ? options->pages : panto::PageOptions{};
    file.format = static_cast<panto::PageFormat>(format);
    return {panto::api::adopt_value(panto::PageWriter::open(output, file), call)};
  }

  panto::PageWriter writer;
};

panto_pages* panto_pages_open_file(const char* path, panto_page_format format,
                                   const panto_options* options, panto_report* report) {
  namespace api = panto::api;
  return api::make_for_c<panto_pages>(report, [=](api::Call& call) {
    return panto_pages::open(api::required_text(path), format, options, call);
  });
}

panto_pages* panto_pages_open_sink(panto_sink sink, void* context, panto_page_format format,
                                   const panto_options* options, panto_report* report) {
  namespace api = panto::api;
  return api::make_for_c<panto_pages>(report, [=](api::Call& call) {
    return panto_pages::open(api::sink_of(sink, context), format, options, call);
  });
}

panto_code panto_pages_add(panto_pages* pages, const panto_document* document,
                           const panto_options* options, panto_report* report) {
  namespace api = panto::api;
  return api::run_for_c(report, [=](api::Call& call) {
    const panto::Document& source = api::required(document).document;
    api::adopt(
        api::required(pages).writer.add_page(source, api::render_options_of(options, source)),
        call);
  });
}

panto_code panto_pages_finish(panto_pages* pages, panto_report* report) {
  namespace api = panto::api;
  return api::run_for_c(
      report, [=](api::Call& call) { api::adopt(api::required(pages).writer.finish(), call); });
}

void panto_pages_free(panto_pages* pages) {
  delete pages;
}
