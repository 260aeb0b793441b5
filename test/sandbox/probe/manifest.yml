# An app that does whatever a test asks of the platform. It is never deployed.
modules:
  jira:globalPage:
    - { key: page, title: Probe, resource: ui, resolver: { function: resolve } }
  jira:issueContext:
    - { key: panel, title: Probe panel, resource: ui, resolver: { function: resolve } }
  sql:
    - { key: sql, engine: mysql }
  trigger:
    - key: events
      function: on-event
      events: [avi:forge:installed:app, avi:forge:upgraded:app, avi:jira:updated:issue]
      filter: { ignoreSelf: true, expression: "event.issue?.key != 'APP-9'" }
  scheduledTrigger:
    - { key: hourly, function: on-schedule, interval: hour }
  consumer:
    - { key: worker, queue: jobs, function: on-job }
  function:
    - { key: resolve, handler: index.resolve }
    - { key: on-event, handler: index.onEvent }
    - { key: on-schedule, handler: index.onSchedule }
    - { key: on-job, handler: index.onJob, timeoutSeconds: 900 }
permissions:
  scopes: [read:jira-work, storage:app]
  external:
    fetch:
      backend:
        - { address: '*.receiver.invalid', category: analytics, inScopeEUD: false }
app:
  id: ari:cloud:ecosystem::app/probe
