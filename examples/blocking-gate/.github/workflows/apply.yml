name: Plan and apply

on:
  push:
    branches: [main]
    paths: ['infra/**']
  workflow_dispatch:

permissions:
  contents: read
  issues: write

jobs:
  apply:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    # One plan at a time, since an apply makes any other plan stale.
    # Only the newest push waits, and its plan covers those before it.
    concurrency: infrastructure
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Plan
        run: echo "1 to add, 0 to change, 0 to destroy." > plan.md

      # It fails on anything but an approval, so the next step needs no "if:".
      - id: gate
        uses: your-org/docket@v1
        with:
          action: request
          title: Apply the infrastructure plan
          body_file: plan.md
          approvers: alice, bob, carol
          min_approvals: 1
          wait: true
          timeout: 1h

      - name: Apply
        env:
          APPROVERS: ${{ steps.gate.outputs.approvers }}
        run: echo "Applying the plan that $APPROVERS approved"
