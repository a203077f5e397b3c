project('route', 'c', meson_version: '>=0.57', default_options: ['optimization=2'])
cc = meson.get_compiler('c')
ccperm = dependency('ccperm').partial_dependency(compile_args: true)

flags = []
if cc.get_id() == 'gcc'
  plugin = dependency('ccperm').get_variable('plugindir')
  foreach question : ['-dumpmachine', '-dumpversion']
    plugin = plugin / run_command(cc.cmd_array(), question, check: true).stdout().strip()
  endforeach
  # With the file's hash in the flags, a change of laws rebuilds, and ccache sees it too.
  laws = configure_file(input: 'route.laws', copy: true,
                        output: import('fs').hash('route.laws', 'sha1') + '.laws')
  flags = ['-fplugin=' + plugin / 'ccperm.so', '-fplugin-arg-ccperm-laws=@0@'.format(laws)]
endif

static_library('route', 'route.c', c_args: flags, dependencies: ccperm)
