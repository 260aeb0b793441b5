modules:
  jira:globalPage:
    - key: lens-page
      title: Lens
      resource: ui
      layout: blank
      resolver:
        function: resolve
  jira:adminPage:
    - key: lens-admin
      title: Lens admin
      resource: ui
      resolver:
        function: resolve
  jira:issueContext:
    - key: lens-panel
      title: Lenses
      label: Lenses that hold this issue
      resource: ui
      resolver:
        function: resolve
  sql:
    - key: lens-sql
      engine: mysql
  trigger:
    - key: app-lifecycle
      function: set-up
      events:
        - avi:forge:installed:app
        - avi:forge:upgraded:app
    - key: jira-changes
      function: jira-event
      events:
        - avi:jira:created:issue
        - avi:jira:updated:issue
        - avi:jira:deleted:issue
        - avi:jira:created:issuelink
        - avi:jira:deleted:issuelink
        - avi:jira:deleted:project
        - avi:jira:softdeleted:project
        - avi:jira:restored:project
        - avi:jira:archived:project
        - avi:jira:unarchived:project
    - key: data-policies
      function: policy-event
      events:
        - avi:ecosystem.app_policy:blocked:app_access_to_objects.v2
        - avi:ecosystem.app_policy:blocked:app_access_to_objects_in_container.v2
  consumer:
    - key: job-consumer
      queue: lens-jobs
      function: run-job
  scheduledTrigger:
    - key: resume-work
      function: every-five-minutes
      interval: fiveMinute
    - key: hourly-upkeep
      function: every-hour
      interval: hour
    - key: personal-data-report
      function: every-week
      interval: week
  function:
    - key: resolve
      handler: index.resolve
    - key: set-up
      handler: index.setUp
    - key: jira-event
      handler: index.onJiraEvent
    - key: policy-event
      handler: index.onPolicyEvent
    - key: run-job
      handler: index.runJob
      timeoutSeconds: 900
    - key: every-five-minutes
      handler: index.everyFiveMinutes
      timeoutSeconds: 240
    - key: every-hour
      handler: index.everyHour
      timeoutSeconds: 900
    - key: every-week
      handler: index.everyWeek
      timeoutSeconds: 900
resources:
  - key: ui
    path: dist/ui
permissions:
  scopes:
    - read:jira-work
    - write:jira-work
    - read:jira-user
    - read:sprint:jira-software
    - read:board-scope:jira-software
    - write:issue:jira-software
    - read:project:jira
    - storage:app
    - report:personal-data
  content:
    styles:
      - unsafe-inline
  external:
    fetch:
      backend:
        - address: '*.ingest.sentry.io'
          category: analytics
          inScopeEUD: false
        - address: '*.ingest.us.sentry.io'
          category: analytics
          inScopeEUD: false
app:
  # `forge register` replaces this with the id of your own app.
  id: ari:cloud:ecosystem::app/00000000-0000-0000-0000-000000000000
  runtime:
    name: nodejs22.x
  # Turn it on only for a paid Marketplace listing: see docs/deploy.md.
  licensing:
    enabled: false
