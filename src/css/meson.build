uses = ['base', 'geometry']

sources = files(
  'tokenizer.cpp',
)

subdir('values')
