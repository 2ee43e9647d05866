name: Check requests

on:
  issues:
    types: [opened, edited, reopened]

permissions:
  contents: read
  issues: write

concurrency: form-${{ github.event.issue.number }}

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      # Only validator scripts need the checkout.
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: form
        uses: your-org/docket@v1
        with:
          action: parse-form
          add_comment: true
          add_labels: true
      - if: steps.form.outputs.form == 'repository.yml' && steps.form.outputs.result == 'success'
        env:
          NAME: ${{ steps.form.outputs.parsed_name }}
        run: echo "Ready to create $NAME"
