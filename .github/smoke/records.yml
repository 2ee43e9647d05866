version: 1
branch: docket-smoke-records
