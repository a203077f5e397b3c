project('route', 'c', meson_version: '>=0.58', default_options: ['optimization=2'])
cc = meson.get_compiler('c')
package = dependency('ccperm')

flags = []
if cc.get_id() == 'gcc'
  plugin = package.get_variable('plugindir')
  foreach question : ['-dumpmachine', '-dumpversion']
    plugin = plugin / run_command(cc.cmd_array(), question, check: true).stdout().strip()
  endforeach
  # With the file's hash in the flags, a change of laws rebuilds, and ccache sees it too.
  laws = import('fs').hash('route.laws', 'sha1') + '.laws'
  configure_file(input: 'route.laws', output: laws, copy: true)
  flags = ['-fplugin=' + plugin / 'ccperm.so',
           '-fplugin-arg-ccperm-laws=' + meson.current_build_dir() / laws]
endif

# Under link-time optimisation the link step compiles, so it gets the flags too.
ccperm = declare_dependency(compile_args: flags, link_args: flags,
                            dependencies: package.partial_dependency(compile_args: true))

static_library('route', 'route.c', dependencies: ccperm)
