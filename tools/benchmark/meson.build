executable('panto-stages', 'stages.cpp', dependencies: modules['api'], build_by_default: false)
executable('panto-estimate', 'estimate.cpp', dependencies: modules['api'], build_by_default: false)
executable('panto-redraw', 'redraw.cpp', dependencies: modules['api'], build_by_default: false)
