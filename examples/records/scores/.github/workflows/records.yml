# records-site.yml follows this workflow by its name.
name: Records

on:
  repository_dispatch:
    types: [submission]
  issues:
  push:
    branches: [main]
    paths: ['.github/records.yml', 'data/submit.html']
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions: {}

jobs:
  sync:
    runs-on: ubuntu-latest
    # No concurrency group: it would drop waiting runs, and until its issue exists a submission lives only in its run.
    permissions:
      contents: write
      issues: write
    steps:
      - uses: your-org/docket@v1
        with:
          action: sync-record
          submission_key: ${{ secrets.SUBMISSION_KEY }} # zizmor: ignore[secrets-outside-env] Not every plan has environments.
