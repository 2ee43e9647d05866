# The App needs "Contents: write" on your-org/operations-data. There, set Pages to deploy /docs from the branch.
name: Records

on:
  issues:
  push:
    branches: [main]
    paths: ['.github/records.yml', '.github/ISSUE_TEMPLATE/**']
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: read
  issues: write

concurrency: records

jobs:
  sync:
    runs-on: ubuntu-latest
    steps:
      - uses: your-org/docket@v1
        with:
          action: sync-record
          app_id: ${{ vars.RECORDS_APP_ID }}
          app_private_key: ${{ secrets.RECORDS_APP_KEY }} # zizmor: ignore[secrets-outside-env] Not every plan has environments.
