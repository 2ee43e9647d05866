name: Decide

on:
  issue_comment:
    types: [created]
  issues:
    types: [closed, reopened]
  # No comment comes when a timer ends or a window opens. The sweep acts on those.
  schedule:
    - cron: '7 * * * *' # up to 744 billed minutes a month in a private repository

permissions:
  actions: write # for the dispatch
  contents: write # for the tag
  deployments: write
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
          workflow: production
      - if: github.event_name == 'issues'
        uses: your-org/docket@v1
        with:
          action: close-issue
          workflow: production
      - if: github.event_name == 'schedule'
        uses: your-org/docket@v1
        with:
          action: sweep
          workflow: production
