modules:
  jira:globalPage:
    - key: plain-page
      title: The plain design
      resource: ui
      resolver:
        function: resolve
  sql:
    - key: plain-sql
      engine: mysql
  function:
    - key: resolve
      handler: index.resolve
permissions:
  scopes:
    - read:jira-work
  content:
    styles:
      - unsafe-inline
app:
  id: ari:cloud:ecosystem::app/00000000-0000-0000-0000-000000000001
