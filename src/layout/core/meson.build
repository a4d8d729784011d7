sources += files('assets.cpp', 'attributes.cpp', 'conditions.cpp', 'context.cpp', 'nodes.cpp')
