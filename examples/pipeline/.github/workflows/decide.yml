name: Decide and deploy

on:
  issue_comment:
    types: [created]
  issues:
    types: [closed, reopened]
  # The sweep releases a stage that was held by another deploy, or by a failure in staging.
  schedule:
    - cron: '7 * * * *' # up to 744 billed minutes a month in a private repository

permissions: {}

jobs:
  decide:
    if: ${{ !github.event.issue.pull_request }}
    runs-on: ubuntu-latest
    permissions:
      contents: write # for the tag
      deployments: write
      issues: write
    # No concurrency group: Docket needs none, and a group drops waiting runs.
    outputs:
      decisions: ${{ steps.vote.outputs.decisions || steps.close.outputs.decisions || steps.sweep.outputs.decisions || '[]' }}
    steps:
      - id: vote
        if: github.event_name == 'issue_comment'
        uses: your-org/docket@v1
        with:
          action: process-comment
          workflow: release
      - id: close
        if: github.event_name == 'issues'
        uses: your-org/docket@v1
        with:
          action: close-issue
          workflow: release
      - id: sweep
        if: github.event_name == 'schedule'
        uses: your-org/docket@v1
        with:
          action: sweep
          workflow: release

  # One run can decide several stages or requests, so each decision is a leg.
  deploy:
    needs: decide
    if: contains(fromJSON(needs.decide.outputs.decisions).*.status, 'approved')
    strategy:
      fail-fast: false
      max-parallel: 1
      matrix:
        decision: ${{ fromJSON(needs.decide.outputs.decisions) }}
    permissions:
      contents: read
      deployments: write
      issues: write
    uses: ./.github/workflows/deploy.yml
    with:
      decision: ${{ toJSON(matrix.decision) }}
