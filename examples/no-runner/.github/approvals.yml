version: 1

workflows:
  production:
    require:
      - approvers: [alice, bob, carol]
        min_approvals: 2

    # With its votes in, the request is held until all of these pass.
    wait_timer: 30m
    windows:
      - days: mon-thu
        hours: 09:00-16:00
        timezone: Europe/Berlin
    freeze_label: deploy-freeze
    exclusive: true
    override: [carol]

    remind_after: 24h
    expires_after: 7d

    on_approved:
      create_tag: true
      close_issue: true
      # Whichever run releases the request starts this, once, on the new tag.
      dispatch:
        workflow: deploy.yml
        inputs:
          issue_number: '{{issue_number}}'
          sha: '{{sha}}'
