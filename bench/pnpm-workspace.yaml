# Makes this folder a project of its own, so that the main install stays small.
ignoredBuiltDependencies:
  - msw
  - "@scarf/scarf"
