name: Lint
on: [push, pull_request]
permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: npm ci
      # Exit code 1 means problems, which the merge judges. Exit code 2 means that the shard failed.
      - run: npx polyglint --shard ${{ matrix.shard }}/${{ strategy.job-total }} --format json --output-file reports/${{ matrix.shard }}.json || test $? -eq 1
      - uses: actions/upload-artifact@v4
        with:
          name: lint-${{ matrix.shard }}
          path: reports
          if-no-files-found: error

  merge:
    needs: shard
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: lint-*
          path: reports
          merge-multiple: true
      - run: npx polyglint --merge-reports reports/*.json --format github
