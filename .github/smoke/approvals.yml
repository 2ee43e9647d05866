# The smoke test votes on these requests itself.
version: 1
workflows:
  smoke:
    require: &itself
      - approvers: ['github-actions[bot]']
    on_approved:
      create_tag: true
      tag_prefix: smoke-
      close_issue: true
  role:
    requesters: [role:write]
    require: *itself
  green-check:
    required_checks: [start]
    require: *itself
  missing-check:
    required_checks: [no-such-check]
    require: *itself
