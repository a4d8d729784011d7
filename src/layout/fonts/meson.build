sources += files('font_properties.cpp', 'web_fonts.cpp')
