# A project of its own. It takes an installed libpanto, or else builds subprojects/panto.
project('panto-examples', 'c', 'cpp', default_options: ['cpp_std=c++20'])

panto = dependency('panto', version: '>=1')

executable('minimal', 'minimal.cpp', dependencies: panto)
executable('edit', 'edit.cpp', dependencies: panto)
executable('convert', 'convert.c', dependencies: panto)
