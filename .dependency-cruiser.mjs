const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

/** Each folder may import those after it, and none before. */
const layers = (root, ...names) =>
  names
    .slice(1)
    .map((name, at) =>
      forbid(
        'imports-point-one-way',
        `In ${root}: ${names.join(' → ')}.`,
        { path: `^${root}/(${name})/` },
        { path: `^${root}/(${names.slice(0, at + 1).join('|')})/` },
      ),
    );

const npm = (names) => `(^|/)node_modules/(${names})/`;

export default {
  forbidden: [
    forbid('no-circle-of-files', 'No two files import each other.', {}, { circular: true }),
    {
      ...forbid('no-circle-of-folders', 'No two folders import each other.', {}, { circular: true }),
      scope: 'folder',
    },
    ...layers('src', 'resolvers|triggers', 'services', 'jira', 'storage', 'core', 'contract'),
    ...layers('static', 'app', 'features', 'page', 'grid', 'ui', 'forge', 'client'),
    ...layers('sandbox', 'server', 'rows|demo|build', 'host', 'jira|sql|page'),
    forbid(
      'entries-are-thin',
      'Resolvers and triggers go through services.',
      { path: '^src/(resolvers|triggers)/' },
      { path: '^src/(storage|jira)/' },
    ),
    forbid(
      'app-stands-alone',
      'The backend knows neither the UI nor the sandbox.',
      { path: '^(src|migrations)/' },
      { path: '^(static|sandbox|test)/' },
    ),
    forbid(
      'ui-takes-core-and-contract',
      'The UI takes only src/core and src/contract.',
      { path: '^static/' },
      { path: '^(src|migrations|sandbox|test)/', pathNot: '^src/(core|contract)/' },
    ),
    forbid(
      'storage-has-the-stores',
      'Every SQL statement and KVS key lives in src/storage.',
      { path: '^src/', pathNot: '^src/storage/' },
      { path: npm('@forge/(sql|kvs)') },
    ),
    forbid(
      'one-caller-of-the-bridge',
      'Only static/forge/bridge.ts calls the bridge.',
      { path: '^static/', pathNot: '^static/forge/bridge\\.ts$' },
      { path: npm('@forge') },
    ),
    forbid(
      'runs-anywhere',
      'This code runs without Forge or React.',
      { path: '^(src/(core|contract)|static/client)/' },
      { path: npm('@forge|@atlaskit/(?!jql-ast)[^/]+|(@types/)?react[^/]*|@tanstack') },
    ),
    forbid(
      'runs-in-a-browser',
      'This code runs without Node.',
      { path: '^(src/(core|contract)|static)/' },
      { dependencyTypes: ['core'] },
    ),
  ],
  options: {
    // Counts type-only imports too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'default'],
      extensions: ['.ts', '.tsx', '.mjs', '.js', '.d.ts'],
    },
  },
};
