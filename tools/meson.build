subdir('cli')
subdir('benchmark')

if get_option('fuzz')
  subdir('fuzz')
endif
