sources += files('clip.cpp', 'effects.cpp', 'mask.cpp')
