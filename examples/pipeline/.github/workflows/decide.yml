name: Decide and deploy

on:
  issue_comment:
    types: [created]
  issues:
    types: [closed, reopened]
  # A failed deploy to staging holds production. Once staging succeeds, the sweep releases it.
  schedule:
    - cron: '*/15 * * * *'

permissions: {}

jobs:
  decide:
    if: ${{ !github.event.issue.pull_request }}
    runs-on: ubuntu-latest
    permissions:
      contents: write # for the tag
      deployments: write
      issues: write
    concurrency:
      group: approval-${{ github.event.issue.number || 'sweep' }}
      queue: max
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
