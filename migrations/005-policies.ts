import { createTable } from './table';

export const policies = [
  createTable(
    'blocked_projects',
    `id BIGINT NOT NULL PRIMARY KEY,
     project_key VARCHAR(255),
     name VARCHAR(255),
     since BIGINT NOT NULL`,
  ),
];
