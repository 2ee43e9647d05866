name: Wipe a database

on:
  workflow_dispatch:
    inputs:
      environment:
        description: Whose database to wipe
        type: choice
        options: [preview, staging]
      why:
        description: What the approvers should know
        required: true

permissions: {}

jobs:
  approve:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: read
      issues: write
    steps:
      # It fails on anything but an approval.
      - uses: your-org/docket@v1
        with:
          action: request
          workflow: wipe
          environment: ${{ inputs.environment }}
          body: ${{ inputs.why }}
          create_deployment: false
          wait: true
          timeout: 30m

  # A job of its own, so that the database's credentials are not on a runner until the approval.
  wipe:
    needs: approve
    runs-on: ubuntu-latest
    # A waiting wipe is dropped only for a later one of the same database.
    concurrency: database-${{ inputs.environment }}
    steps:
      - name: Wipe
        env:
          TARGET: ${{ inputs.environment }}
        run: echo "Wiping $TARGET"
