# Settles on real GitHub what the sandbox has to guess, and ends in one table. See docs/testing.md.
# What each step must say is in .github/smoke/stories.js, by the step's id.
name: Smoke test

on: workflow_dispatch

permissions: {}

# Two runs would share their branches and labels.
concurrency: smoke

env:
  GITHUB_TOKEN: ${{ github.token }}
  # In the title of every issue that the run opens.
  SMOKE: smoke-${{ github.run_id }}-${{ github.run_attempt }}
  VERSION: 0.${{ github.run_number }}.${{ github.run_attempt }}

jobs:
  start:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions: { contents: read, issues: write, pull-requests: read }
    outputs:
      steps: ${{ toJSON(steps) }}
      skipped: ${{ steps.start.outputs.skipped }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: start
        run: node .github/smoke/main.js start
        env:
          SMOKE_TOKEN: ${{ secrets.SMOKE_TOKEN }} # zizmor: ignore[secrets-outside-env] Not every plan has environments.

  gate:
    needs: start
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions: { contents: write, issues: write }
    outputs:
      steps: ${{ toJSON(steps) }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: request
        uses: ./
        with:
          action: request
          config_path: .github/smoke/approvals.yml
          workflow: smoke
          title: '${{ env.SMOKE }}: smoke'
          version: ${{ env.VERSION }}
      - id: wait
        uses: ./
        with:
          action: check
          config_path: .github/smoke/approvals.yml
          issue_number: ${{ steps.request.outputs.issue_number }}
          wait: true
          poll_interval: 2s
          timeout: 10s
      - run: node .github/smoke/main.js edit-and-vote
        env:
          ISSUE: ${{ steps.request.outputs.issue_number }}
      - id: decide
        uses: ./
        with:
          action: process-comment
          config_path: .github/smoke/approvals.yml
          issue_number: ${{ steps.request.outputs.issue_number }}
      - id: prove
        uses: ./
        with:
          action: check
          config_path: .github/smoke/approvals.yml
          workflow: smoke
          sha: ${{ github.sha }}
          version: ${{ env.VERSION }}

  role:
    needs: start
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions: { contents: read, issues: write }
    outputs:
      steps: ${{ toJSON(steps) }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: request
        uses: ./
        with:
          action: request
          config_path: .github/smoke/approvals.yml
          workflow: role
          title: '${{ env.SMOKE }}: role'
      - run: node .github/smoke/main.js close
        env:
          ISSUE: ${{ steps.request.outputs.issue_number }}
      - id: cancel
        uses: ./
        with:
          action: close-issue
          config_path: .github/smoke/approvals.yml
          issue_number: ${{ steps.request.outputs.issue_number }}

  checks:
    needs: start
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions: { checks: read, contents: read, issues: write, statuses: read }
    outputs:
      steps: ${{ toJSON(steps) }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: ask_missing
        uses: ./
        with:
          action: request
          config_path: .github/smoke/approvals.yml
          workflow: missing-check
          title: '${{ env.SMOKE }}: missing-check'
      - run: node .github/smoke/main.js vote
        env:
          ISSUE: ${{ steps.ask_missing.outputs.issue_number }}
      - id: missing
        uses: ./
        with:
          action: process-comment
          config_path: .github/smoke/approvals.yml
          issue_number: ${{ steps.ask_missing.outputs.issue_number }}
      - id: ask_green
        uses: ./
        with:
          action: request
          config_path: .github/smoke/approvals.yml
          workflow: green-check
          title: '${{ env.SMOKE }}: green-check'
      - run: node .github/smoke/main.js vote
        env:
          ISSUE: ${{ steps.ask_green.outputs.issue_number }}
      - id: green
        uses: ./
        with:
          action: process-comment
          config_path: .github/smoke/approvals.yml
          issue_number: ${{ steps.ask_green.outputs.issue_number }}

  narrow:
    needs: start
    if: ${{ !fromJSON(needs.start.outputs.skipped).narrow }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions: { issues: write }
    outputs:
      steps: ${{ toJSON(steps) }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          # This job's own token cannot read a private repository's files.
          token: ${{ secrets.SMOKE_TOKEN || github.token }} # zizmor: ignore[secrets-outside-env] Not every plan has environments.
      - id: request
        uses: ./
        with:
          action: request
          approvers: github-actions[bot]
          title: '${{ env.SMOKE }}: narrow'
      - run: node .github/smoke/main.js vote
        env:
          ISSUE: ${{ steps.request.outputs.issue_number }}
      - id: decide
        uses: ./
        with:
          action: process-comment
          issue_number: ${{ steps.request.outputs.issue_number }}

  markets:
    needs: start
    if: ${{ !fromJSON(needs.start.outputs.skipped).markets }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions: { contents: read, issues: write }
    outputs:
      steps: ${{ toJSON(steps) }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: target
        run: node .github/smoke/main.js propose-market
        env:
          SMOKE_TOKEN: ${{ secrets.SMOKE_TOKEN }} # zizmor: ignore[secrets-outside-env] Not every plan has environments.
      - id: open
        uses: ./
        with:
          action: trade
      - run: node .github/smoke/main.js buy
        env:
          ISSUE: ${{ steps.open.outputs.market_issue }}
          SMOKE_TOKEN: ${{ secrets.SMOKE_TOKEN }} # zizmor: ignore[secrets-outside-env] Not every plan has environments.
      - id: trade
        uses: ./
        with:
          action: trade
      - run: node .github/smoke/main.js close
        env:
          ISSUE: ${{ steps.target.outputs.issue }}
      - id: resolve
        uses: ./
        with:
          action: trade

  records:
    needs: start
    if: ${{ !fromJSON(needs.start.outputs.skipped).records }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions: { contents: write, issues: write }
    outputs:
      steps: ${{ toJSON(steps) }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: record
        run: node .github/smoke/main.js open-record
      - id: sync
        uses: ./
        with:
          action: sync-record
          config_path: .github/smoke/records.yml
          issue_number: ${{ steps.record.outputs.issue }}

  store:
    needs: start
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions: { contents: read, issues: write }
    outputs:
      steps: ${{ toJSON(steps) }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: create
        uses: ./
        with:
          action: store
          operation: create
          object_id: ${{ env.SMOKE }}
          data: '{"first": 1}'
      - id: update
        uses: ./
        with:
          action: store
          operation: update
          object_id: ${{ env.SMOKE }}
          data: '{"second": 2}'
      - id: get
        uses: ./
        with:
          action: store
          operation: get
          object_id: ${{ env.SMOKE }}

  finish:
    needs: [start, gate, role, checks, narrow, markets, records, store]
    if: always()
    runs-on: ubuntu-latest
    timeout-minutes: 15
    # Without pull-requests, so that the pull request which closed an issue is hidden from it.
    permissions: { contents: write, issues: write }
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: node .github/smoke/main.js finish
        env:
          NEEDS: ${{ toJSON(needs) }}
          JOB: ${{ toJSON(job) }}
