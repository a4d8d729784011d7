/* Lists a document's elements that have an id, and writes it as a PNG 512 pixels wide.
 *
 *   convert gauge.svg gauge.png
 */
#include <panto/panto.h>
#include <stdio.h>

static bool list_elements(const panto_document* document, const panto_options* options,
                          panto_report* report) {
  panto_matches* matches = panto_query(document, "[id]", options, report);
  if (matches == NULL) {
    return false;
  }
  for (size_t index = 0; index < panto_matches_count(matches); ++index) {
    double box[4];
    if (panto_match_box(matches, index, PANTO_BBOX, box)) {
      printf("%s: %gx%g at %g,%g\n", panto_match_id(matches, index), box[2], box[3], box[0],
             box[1]);
    }
  }
  panto_matches_free(matches);
  return true;
}

int main(int argc, char** argv) {
  if (argc != 3) {
    fputs("usage: convert IN.svg OUT.png\n", stderr);
    return 2;
  }
  panto_report* report = panto_report_new();
  panto_options* options = panto_options_new();
  panto_options_set_size(options, 512, 0);

  panto_document* document = panto_load_file(argv[1], options, report);
  const bool succeeded = document != NULL && list_elements(document, options, report) &&
                         panto_save_png(document, argv[2], options, report) == PANTO_OK;
  if (!succeeded) {
    const panto_diagnostic* error = panto_report_error(report);
    fprintf(stderr, "%s:%d: %s\n", panto_diagnostic_file(error), panto_diagnostic_line(error),
            panto_diagnostic_message(error));
  }

  panto_document_free(document);
  panto_options_free(options);
  panto_report_free(report);
  return succeeded ? 0 : 1;
}
