name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    name: ${{ matrix.system }}
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        system: ["debian:12", "debian:13", "debian:testing", "ubuntu:22.04", "ubuntu:24.04"]
    container:
      image: ${{ matrix.system }}
      options: --init # to reap orphans
    steps:
      - name: Install git
        # Ubuntu's images leave out every man page and put a stub in the place of man. The package's test reads one.
        run: |
          rm -f /etc/dpkg/dpkg.cfg.d/excludes
          if dpkg-divert --list /usr/bin/man | grep -q .; then
            rm -f /usr/bin/man
            dpkg-divert --remove --rename /usr/bin/man
          fi
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends git ca-certificates
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v4
      # Entries are named by the hashes of their sources and tools, so an old cache is never wrong. A saved cache cannot
      # be changed, so each commit saves its own and starts from the latest.
      - name: Keep the judge's cache
        uses: actions/cache@v4
        with:
          path: build/test-cache
          key: judge-${{ matrix.system }}-${{ github.sha }}
          restore-keys: judge-${{ matrix.system }}-
      - name: Judge a file
        run: scripts/run submit count-occurrences solutions/count-occurrences/kmp.cpp
      - name: Test
        if: matrix.system != 'debian:12'
        run: scripts/test --all
      # The linters' verdicts depend on their versions, which are Debian 12's.
      - name: Test and lint
        if: matrix.system == 'debian:12'
        run: .ci/run
      # This check is slow and rarely finds anything, so .ci/run leaves it out.
      - name: Compile each file alone
        if: matrix.system == 'debian:12'
        run: scripts/dev/compile-alone
  # This job runs the action that users' workflows call, on the kit's references.
  action:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/test
