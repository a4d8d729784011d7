sources += files('backdrop.cpp', 'clip.cpp', 'effects.cpp', 'mask.cpp')
