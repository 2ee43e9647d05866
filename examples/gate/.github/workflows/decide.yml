name: Decide and deploy

on:
  issue_comment:
    types: [created]
  issues:
    types: [closed, reopened]

permissions: {}

jobs:
  decide:
    if: ${{ !github.event.issue.pull_request }}
    runs-on: ubuntu-latest
    permissions:
      contents: write # for the tag
      issues: write
    # No concurrency group: Docket needs none, and a group drops waiting runs.
    outputs:
      status: ${{ steps.vote.outputs.status }}
      sha: ${{ steps.vote.outputs.sha }}
      tag: ${{ steps.vote.outputs.tag }}
    steps:
      - id: vote
        if: github.event_name == 'issue_comment'
        uses: your-org/docket@v1
        with:
          action: process-comment
          workflow: production # a vote on any other request deploys nothing here
      - if: github.event_name == 'issues'
        uses: your-org/docket@v1
        with:
          action: close-issue
          workflow: production

  deploy:
    needs: decide
    # Only the run that decides says "approved", so a later comment deploys nothing.
    if: needs.decide.outputs.status == 'approved'
    runs-on: ubuntu-latest
    permissions:
      contents: read
    # Two approvals can deploy at once. To take them in turn, use Docket's "exclusive" guard:
    # a concurrency group would drop the second of three.
    steps:
      # The commit that was approved. The branch may have moved on.
      - uses: actions/checkout@v5
        with:
          ref: ${{ needs.decide.outputs.sha }}
          persist-credentials: false
      - name: Deploy
        env:
          TAG: ${{ needs.decide.outputs.tag }}
        run: echo "Deploying $TAG"
