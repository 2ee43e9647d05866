name: Object store

on:
  issues:
    types: [reopened]
  schedule:
    - cron: '17 3 * * *'

permissions: {}

jobs:
  process:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      issues: write
    concurrency: store-${{ github.event.issue.number || 'all' }}
    steps:
      - uses: your-org/docket@v1
        with:
          action: store
          operation: process

  snapshot:
    if: github.event_name == 'schedule'
    needs: process
    runs-on: ubuntu-latest
    permissions:
      contents: write
      issues: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: true # for the push
      - id: snapshot
        uses: your-org/docket@v1
        with:
          action: store
          operation: snapshot
          path: data/store.json
      - if: steps.snapshot.outputs.status == 'updated'
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git add data/store.json
          git commit -m 'Update the snapshot of the store'
          git push
