# docs/markets.md describes the commands.
name: Markets

on:
  issue_comment:
    types: [created]
  issues:
    types: [closed, deleted, transferred]
  pull_request:
    types: [closed]
  milestone:
    types: [closed]
  release:
    types: [published]
  schedule:
    - cron: '7 * * * *' # up to 744 billed minutes a month in a private repository
  workflow_dispatch:

permissions:
  contents: read
  issues: write
  pull-requests: write

jobs:
  trade:
    # Other comments never reach the queue, so they cannot push an order's run out of it.
    # A run for a fork or for Dependabot cannot write, so the schedule resolves those markets.
    if: >-
      (github.event_name != 'issue_comment' &&
      !github.event.pull_request.head.repo.fork && github.actor != 'dependabot[bot]') ||
      startsWith(github.event.comment.body, '/market') ||
      startsWith(github.event.comment.body, '/trade') ||
      startsWith(github.event.comment.body, '/sell') ||
      startsWith(github.event.comment.body, '/balance') ||
      startsWith(github.event.comment.body, '/leaderboard') ||
      (startsWith(github.event.comment.body, '/help') &&
      (contains(github.event.issue.labels.*.name, 'forecast-market') ||
      contains(github.event.issue.labels.*.name, 'forecast-ledger')))
    # On the job, not the workflow: a workflow's group queues a run before any `if:` is read.
    # It drops waiting jobs, and the one that is left takes all their orders.
    concurrency: markets
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - id: markets
        uses: your-org/docket@v1
        with:
          action: trade
          # Optional. Set it before the first market.
          signing_key: ${{ secrets.DOCKET_SIGNING_KEY }} # zizmor: ignore[secrets-outside-env] Not every plan has environments.

      - name: Warn about work at risk
        if: steps.markets.outputs.markets_json
        env:
          MARKETS: ${{ steps.markets.outputs.markets_json }}
        run: |
          jq -r '.[] | select(.price_yes < 0.3) | "::warning::\(.url) gives its target under 30%"' <<< "$MARKETS"
