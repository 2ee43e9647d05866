version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      # An update to one of these changes dist/, so its pull request needs `npm run bundle`.
      runtime:
        dependency-type: production
      development:
        dependency-type: development
    ignore:
      # ncc and typescript-eslint do not run on TypeScript 7.
      - dependency-name: typescript
        update-types: [version-update:semver-major]
      # vitest 5 needs Node 22.
      - dependency-name: vitest
        update-types: [version-update:semver-major]
      # Its later tags are an unrelated package.
      - dependency-name: emulate
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
