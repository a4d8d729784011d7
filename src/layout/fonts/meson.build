sources += files('family_settings.cpp', 'font_properties.cpp', 'web_fonts.cpp')
