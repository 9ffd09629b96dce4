// The direction of imports. A folder may import only those in the rows below its own, and a new one must be listed.
const LAYERS = {
  connectors: [
    ['own-calendar', 'report'],
    ['grade-portal', 'timetables'],
    ['qis', 'campusnet'],
    ['hisinone'],
    ['his'],
    ['lsf', 'class-calendars', 'rapla', 'news', 'mensa'],
    ['plans'],
    ['ical'],
    ['sign-in'],
    ['results'],
    ['pages'],
    ['http'],
    ['words'],
  ],
  proxy: [
    ['cli'],
    ['app.ts', 'doctor'],
    ['routes', 'metrics.ts'],
    ['services', 'relay'],
    ['reader'],
    ['upstream', 'tunnel'],
    ['profiles'],
    ['network', 'limiter.ts'],
  ],
  web: [
    ['main.tsx'],
    ['app'],
    ['news', 'grades', 'timetable', 'rooms', 'mensa', 'notifications', 'settings', 'backup'],
    ['ui'],
    ['data', 'worker'],
    ['sync'],
    ['i18n'],
    ['vault'],
    ['calendar-reader'],
    ['sealed'],
    ['invitation'],
    ['storage'],
    ['api'],
  ],
};

const within = (workspace, folders) => `^${workspace}/src/(${folders.join('|')})(/|$)`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const layerRules = Object.entries(LAYERS).flatMap(([workspace, rows]) => {
  const path = `^${workspace}/src/`;
  return [
    forbid('folder-not-listed', { path, pathNot: within(workspace, rows.flat()) }, {}),
    ...rows.flatMap((row, index) =>
      row.map((folder) =>
        forbid(
          'against-the-direction',
          { path: within(workspace, [folder]) },
          { path, pathNot: within(workspace, [folder, ...rows.slice(index + 1).flat()]) },
        ),
      ),
    ),
  ];
});

export default {
  forbidden: [
    ...layerRules,
    // A file that is loaded later may use those that load it.
    forbid('no-circles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['dynamic-import'] } }),
    forbid('demo-stands-alone', { path: '^demo/' }, { path: '^(connectors|proxy|web)/' }),
    forbid('demo-stays-on-the-server', { path: '^(shared|connectors|web)/' }, { path: '^demo/' }),
    forbid('unresolved', {}, { couldNotResolve: true }),
    forbid(
      'across-workspaces',
      { path: '^(shared|connectors|proxy|web)/' },
      { path: '^(proxy|web)/', pathNot: '^$1/' },
    ),
    // What is in walk/ is built apart, because only that bundle may hold AGPL code.
    forbid('agpl-stays-sealed', { pathNot: '^web/src/sealed/walk/' }, { path: 'epoxy-tls|^web/src/sealed/walk/' }),
    forbid('shared-stands-alone', { path: '^shared/' }, { path: '^connectors/' }),
    forbid('node-only', { path: '^(shared|connectors|web)/' }, { dependencyTypes: ['core'] }),
    forbid(
      'worker-has-no-preact',
      { path: '^web/src/(worker|sync|i18n|vault|calendar-reader|sealed|invitation|storage|api)/' },
      { path: 'node_modules/(@preact|preact)' },
    ),
  ],
  options: {
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'types', 'default'] },
  },
};
