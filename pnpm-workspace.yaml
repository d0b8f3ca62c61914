packages:
  - packages/*
  - examples
  - test

# Lets `pnpm start` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
  - msw
