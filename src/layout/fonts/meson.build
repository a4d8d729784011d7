sources += files('web_fonts.cpp')
