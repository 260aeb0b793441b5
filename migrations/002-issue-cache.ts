import { createTable } from './table';

export const issueCache = [
  createTable(
    'issues',
    `id BIGINT NOT NULL PRIMARY KEY,
     state VARCHAR(8) NOT NULL,
     issue_key VARCHAR(255),
     project_id BIGINT,
     parent_id BIGINT,
     relations MEDIUMTEXT,
     relations_at BIGINT NOT NULL,
     fields MEDIUMTEXT,
     secured TINYINT NOT NULL,
     access_hash VARCHAR(36) NOT NULL,
     access_at BIGINT NOT NULL,
     changed_at BIGINT NOT NULL,
     version VARCHAR(32) NOT NULL,
     KEY by_project (project_id),
     KEY by_parent (parent_id),
     KEY by_access (access_at),
     KEY by_change (changed_at)`,
  ),
  createTable(
    'refs',
    `ref_key VARCHAR(255) NOT NULL PRIMARY KEY,
     body TEXT NOT NULL,
     fetched_at BIGINT NOT NULL`,
  ),
];
