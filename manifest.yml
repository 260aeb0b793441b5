modules:
  jira:globalPage:
    - key: lens-page
      title: Lens
      resource: ui
      layout: blank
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
  scheduledTrigger:
    - key: hourly-upkeep
      function: upkeep
      interval: hour
  function:
    - key: resolve
      handler: index.resolve
    - key: set-up
      handler: index.setUp
    - key: upkeep
      handler: index.upkeep
      timeoutSeconds: 900
resources:
  - key: ui
    path: dist/ui
permissions:
  scopes:
    - read:jira-work
    - read:jira-user
    - storage:app
  content:
    styles:
      - unsafe-inline
app:
  # `forge register` replaces this with the id of your own app.
  id: ari:cloud:ecosystem::app/00000000-0000-0000-0000-000000000000
  runtime:
    name: nodejs22.x
