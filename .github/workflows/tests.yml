name: Tests
on: [push, pull_request]
permissions:
  contents: read
jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      # A test whose tool a runner lacks is skipped with the reason.
      - run: mvn --batch-mode --no-transfer-progress verify -Pfull
      - name: Show the trial of the exact way
        if: always()
        run: java -jar harness/target/primejudge.jar doctor
