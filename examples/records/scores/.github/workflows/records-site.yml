# First set Settings, Pages, Source to "GitHub Actions".
name: Records site

# Pages serves only the first deployment from a run's commit. So the site needs a run of its own,
# which starts on the commit that Records has made.
on: # zizmor: ignore[dangerous-triggers] It takes no code and no files from the run that it follows.
  workflow_run:
    workflows: [Records]
    types: [completed]

permissions: {}

jobs:
  deploy:
    # An issue that is no record leaves the branch where it was.
    if: github.event.workflow_run.event != 'issues' || github.event.workflow_run.head_sha != github.sha
    runs-on: ubuntu-latest
    # This drops waiting jobs, and the one that is left deploys all that they would have.
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      # The branch as it is now, not as it was when the run started.
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.ref }}
          sparse-checkout: data
          persist-credentials: false
      - uses: actions/upload-pages-artifact@v4
        with:
          path: data
      - id: deploy
        uses: actions/deploy-pages@v4
