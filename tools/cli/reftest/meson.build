fs = import('fs')
configure_file(
  input: 'page/report_page.hpp.in',
  output: 'report_page.hpp',
  configuration: {
    'html': fs.read('page/report.html'),
    'css': fs.read('page/report.css'),
    'js': fs.read('page/report.js'),
  },
)

cli_sources += files(
  'compare_command.cpp',
  'discovery.cpp',
  'links.cpp',
  'manifest.cpp',
  'pictures.cpp',
  'reftest_command.cpp',
  'report.cpp',
  'runner.cpp',
  'summary.cpp',
  'test_case.cpp',
  'tolerance.cpp',
)

cli_test_sources += files(
  'pictures_test.cpp',
  'runner_test.cpp',
  'summary_test.cpp',
  'tolerance_test.cpp',
)
