import { createTable } from './table';

export const sharing = [
  // `grantee_id` is '' for everyone: a unique key lets any number of NULLs through.
  createTable(
    'lens_permissions',
    `lens_id VARCHAR(36) NOT NULL,
     grantee_type VARCHAR(10) NOT NULL,
     grantee_id VARCHAR(128) NOT NULL,
     level VARCHAR(8) NOT NULL,
     granted_at BIGINT NOT NULL,
     PRIMARY KEY (lens_id, grantee_type, grantee_id),
     KEY by_grantee (grantee_type, grantee_id)`,
  ),
  createTable(
    'audit_trail',
    `id VARCHAR(36) NOT NULL PRIMARY KEY,
     acted_at BIGINT NOT NULL,
     actor_id VARCHAR(128) NOT NULL,
     action VARCHAR(24) NOT NULL,
     lens_id VARCHAR(36),
     lens_name VARCHAR(255),
     grantee_type VARCHAR(10),
     grantee_id VARCHAR(128),
     detail VARCHAR(255),
     confirmed TINYINT NOT NULL,
     KEY by_lens (lens_id, acted_at),
     KEY by_time (acted_at)`,
  ),
];
