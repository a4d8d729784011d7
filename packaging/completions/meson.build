# The command writes its own completions.
completions = {
  'bash': ['panto', 'bash-completion/completions'],
  'zsh': ['_panto', 'zsh/site-functions'],
  'fish': ['panto.fish', 'fish/vendor_completions.d'],
}

if meson.can_run_host_binaries() and not meson.is_subproject()
  foreach shell, place : completions
    custom_target(
      shell + '-completion',
      command: [panto, '--completion', shell],
      output: place[0],
      capture: true,
      install: true,
      install_dir: get_option('datadir') / place[1],
    )
  endforeach
endif
