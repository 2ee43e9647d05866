name: Deploy

on:
  workflow_dispatch:
    inputs:
      issue_number:
        description: The request
        required: true
      sha:
        description: The approved commit
        required: true

permissions:
  contents: read
  deployments: write
  issues: write

jobs:
  deploy:
    runs-on: ubuntu-latest
    # "exclusive" takes deploys in turn. In a concurrency group, any run could drop an approved one.
    steps:
      # Anyone with write access can start this workflow. It goes no further unless that request approved this commit.
      - id: proof
        uses: your-org/docket@v1
        with:
          action: check
          workflow: production
          issue_number: ${{ inputs.issue_number }}
          sha: ${{ inputs.sha }}
          # The run that started this one may not have stored the approval yet.
          wait: true
          timeout: 2m
          fail_unless_approved: true

      - uses: actions/checkout@v5
        with:
          ref: ${{ steps.proof.outputs.sha }}
          persist-credentials: false
      - name: Deploy
        env:
          VERSION: ${{ steps.proof.outputs.version }}
        run: echo "Deploying $VERSION"

      # "exclusive" holds the next request until this is told.
      - if: always() && steps.proof.outputs.status == 'approved'
        uses: your-org/docket@v1
        with:
          action: report
          issue_number: ${{ steps.proof.outputs.issue_number }}
          outcome: ${{ job.status }}
