name: Deploy a stage

on:
  workflow_call:
    inputs:
      decision:
        description: One item of Docket's "decisions" output, as JSON
        type: string
        required: true

permissions:
  contents: read
  deployments: write
  issues: write

jobs:
  deploy:
    name: ${{ fromJSON(inputs.decision).stage }}
    # Denials and cancellations are decisions too.
    if: fromJSON(inputs.decision).status == 'approved'
    runs-on: ubuntu-latest
    # "exclusive" takes deploys in turn. A concurrency group would drop the second of three.
    env:
      TARGET: ${{ fromJSON(inputs.decision).environment }}
      VERSION: ${{ fromJSON(inputs.decision).version }}
    steps:
      # An automatic stage is approved before the one ahead of it has deployed. This stops it if that one failed.
      - id: proof
        uses: your-org/docket@v1
        with:
          action: check
          issue_number: ${{ fromJSON(inputs.decision).issue_number }}
          stage: ${{ fromJSON(inputs.decision).stage }}
          fail_unless_approved: true
      - uses: actions/checkout@v5
        with:
          ref: ${{ fromJSON(inputs.decision).sha }}
          persist-credentials: false
      - name: Deploy
        run: echo "Deploying $VERSION to $TARGET"
      - name: Smoke test
        run: echo "Testing $TARGET"

      - id: report
        if: always() && steps.proof.outcome == 'success'
        uses: your-org/docket@v1
        with:
          action: report
          issue_number: ${{ fromJSON(inputs.decision).issue_number }}
          stage: ${{ fromJSON(inputs.decision).stage }}
          outcome: ${{ job.status }}

      # rollback_sha is the last commit that reached this environment. It is empty if none has.
      - if: failure() && steps.report.outputs.rollback_sha
        uses: actions/checkout@v5
        with:
          ref: ${{ steps.report.outputs.rollback_sha }}
          persist-credentials: false
      - name: Roll back
        if: failure() && steps.report.outputs.rollback_sha
        env:
          VERSION: ${{ steps.report.outputs.rollback_version }}
        run: echo "Rolling $TARGET back to $VERSION"
