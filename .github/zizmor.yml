rules:
  unpinned-uses:
    config:
      policies:
        # GitHub's own actions are trusted as far as its runners are.
        actions/*: ref-pin
        # The examples' name for the reader's own copy of Docket, which has no commit to name yet.
        your-org/docket: ref-pin
