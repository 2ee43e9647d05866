# records-site.yml follows this workflow by its name.
name: Records

on:
  issues:
  push:
    branches: [main]
    paths: ['.github/records.yml', '.github/ISSUE_TEMPLATE/**']
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions: {}

jobs:
  sync:
    runs-on: ubuntu-latest
    # Every run catches up on all that has changed, so it does no harm that this drops waiting ones.
    concurrency: records
    permissions:
      contents: write
      issues: write
    steps:
      - uses: your-org/docket@v1
        with:
          action: sync-record
