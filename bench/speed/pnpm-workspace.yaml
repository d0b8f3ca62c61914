# The rivals are an install of their own, which only `pnpm bench` needs.
packages: []
ignoredBuiltDependencies:
  - esbuild
