subdir('cli')

if get_option('fuzz')
  subdir('fuzz')
endif
