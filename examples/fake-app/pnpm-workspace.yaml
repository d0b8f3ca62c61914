# Keeps this install apart from the repository's.
ignoredBuiltDependencies:
  - msw
