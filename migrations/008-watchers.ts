import { createTable } from './table';

export const watchers = [
  createTable(
    'lens_watchers',
    `lens_id VARCHAR(36) NOT NULL,
     person VARCHAR(16) NOT NULL,
     page INT NOT NULL,
     seen_at BIGINT NOT NULL,
     PRIMARY KEY (lens_id, person, page),
     KEY by_time (seen_at)`,
  ),
];
