name: Judge the solutions
description: Builds the judge and runs `judge test`, which judges the solutions that have changed since the last run.
inputs:
  arguments:
    description: Paths and flags for the command, separated by spaces
    default: ""
  command:
    description: "`test`, or `verify` to check the data and wrong solutions of a kit too"
    default: test
  features:
    description: "`OFF` builds the small judge. `ON` takes longer, and also reads packages"
    default: "OFF"
runs:
  using: composite
  steps:
    - name: Build the judge
      shell: bash
      env:
        FEATURES: ${{ inputs.features }}
      run: '"$GITHUB_ACTION_PATH/build.sh" "$FEATURES"'
    # Entries are named by the contents of what was judged, so an old cache is never wrong. A saved cache cannot be
    # changed, so each run saves its own and starts from the latest.
    - name: Restore the judge's cache
      id: cache
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/judge-cache
        key: judge-${{ github.job }}-${{ strategy.job-index }}-${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: judge-${{ github.job }}-${{ strategy.job-index }}-
    - name: Judge
      shell: bash
      env:
        XDG_CACHE_HOME: ${{ runner.temp }}/judge-cache
        COMMAND: ${{ inputs.command }}
        ARGUMENTS: ${{ inputs.arguments }}
      run: |
        read -ra arguments <<<"${ARGUMENTS//$'\n'/ }"
        judge "$COMMAND" "${arguments[@]}"
    # The cache is saved after a failure too, so that the next run judges only what was repaired.
    - name: Save the judge's cache
      if: ${{ !cancelled() && steps.cache.outcome == 'success' }}
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/judge-cache
        key: ${{ steps.cache.outputs.cache-primary-key }}
