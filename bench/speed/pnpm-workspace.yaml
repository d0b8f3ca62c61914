# The rivals and Node 22 are an install of their own, which only `pnpm bench` needs.
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - esbuild
