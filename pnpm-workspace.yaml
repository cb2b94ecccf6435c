packages:
  - packages/*
  - bench
  - examples/lang-scss
  - tests
  - tests/eslint-projects
# Packages name each other by version, not `workspace:*`, so that npm can install this repository from git.
linkWorkspacePackages: true
