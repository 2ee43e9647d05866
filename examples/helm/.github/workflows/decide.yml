name: Decide and promote

on:
  issue_comment:
    types: [created]
  issues:
    types: [closed, reopened]

permissions:
  contents: write # for the promotion's commit
  issues: write

jobs:
  decide:
    if: ${{ !github.event.issue.pull_request }}
    runs-on: ubuntu-latest
    # No concurrency group: Docket needs none, and a group drops waiting runs.
    steps:
      - if: github.event_name == 'issue_comment'
        uses: your-org/docket@v1
        with:
          action: process-comment
      - if: github.event_name == 'issues'
        uses: your-org/docket@v1
        with:
          action: close-issue
