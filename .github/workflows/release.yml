name: Release

on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  check:
    if: github.ref_name == github.event.repository.default_branch
    # It also fails unless dist/ is the build of src/.
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: true # for the push of the tags
      - run: scripts/release.sh
        env:
          GH_TOKEN: ${{ github.token }}
