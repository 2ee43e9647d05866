version: 1

policies:
  developers:
    approvers: [alice, bob]
    min_approvals: 1
  release-managers:
    approvers: [carol, dave, erin]
    min_approvals: 2

workflows:
  release:
    # One deploy at a time to each environment, with time after its report for a rollback.
    exclusive: true
    cooldown: 10m
    pipeline:
      track_prs: true
      stages:
        - name: staging
          environment: staging
          policy: developers
        - name: production
          environment: production
          policy: release-managers
          create_tag: true
    on_denied:
      close_issue: true
