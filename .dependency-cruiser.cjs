const ENGINES = ['unity', 'sbox'];

/** From the top down. A layer imports only from those below it. */
const LAYERS = [
  ['lsp', 'cli'],
  ['node'],
  ['features', 'preview'],
  ['workspace'],
  ENGINES,
  ['shader'],
  ['wgsl'],
  ['hlsl'],
  ['text'],
];

const server = (...folders) => `^server/src/(${folders.join('|')})/`;
/** The only server code that may use Node: `node/`, which implements what the rest is given, and the entry points. */
const RUNS_ON_NODE = '^server/src/(node/|cli/|lsp/server\\.ts$)';
const atRunTime = { dependencyTypesNot: ['type-only'] };
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...LAYERS.slice(1).map((layer, index) =>
      rule(
        `${layer.join('-')}-imports-downwards`,
        { path: server(...layer) },
        { path: server(...LAYERS.slice(0, index + 1).flat()) },
      ),
    ),
    rule(
      'engines-are-reached-through-their-interface',
      {
        path: '^(server|client|renderer)/',
        pathNot: `${server(...ENGINES)}|^server/src/workspace/engines\\.ts$`,
      },
      { path: server(...ENGINES) },
    ),
    rule(
      'engines-know-no-other',
      { path: server(...ENGINES) },
      { path: server(...ENGINES), pathNot: '^server/src/$1/' },
    ),
    rule(
      'only-the-command-runs-the-renderer',
      { path: '^server/', pathNot: server('cli') },
      { path: '^renderer/', pathNot: '^renderer/src/(plan|scene|limits|conventions/)', ...atRunTime },
    ),
    rule(
      'only-lsp-holds-a-connection',
      { path: '^server/', pathNot: server('lsp') },
      { path: 'node_modules/vscode-languageserver/lib/node/' },
    ),
    rule('node-is-injected', { path: '^server/', pathNot: RUNS_ON_NODE }, { dependencyTypes: ['core'] }),
    rule(
      'only-entry-points-choose-node',
      { path: '^server/', pathNot: RUNS_ON_NODE },
      { path: `${server('node')}|node_modules/vscode-(languageserver|jsonrpc)/(lib/)?node` },
    ),
    rule('no-network', {}, { path: '^(node:)?(https?|http2|net|tls|dgram|dns)$' }),
    rule('server-knows-no-client', { path: '^server/' }, { path: '^client/' }),
    rule(
      'client-takes-only-types-and-formats-from-the-server',
      { path: '^client/' },
      { path: '^server/', pathNot: 'read-probe|file-endings|meta-file|write-whole-file', ...atRunTime },
    ),
    rule('renderer-stands-alone', { path: '^renderer/' }, { path: '^(server|client)/' }),
    rule(
      'browser-code-uses-no-node',
      { path: '^(renderer/src|client/(webview|shared))/' },
      { dependencyTypes: ['core'] },
    ),
    rule(
      'only-the-extension-host-imports-vscode',
      { pathNot: '^client/src/' },
      { path: '^vscode$|@types/vscode/' },
    ),
    rule('webview-knows-no-host', { path: '^client/(webview|shared)/' }, { path: '^client/src/' }),
    rule('host-knows-no-webview', { path: '^client/(src|shared)/' }, { path: '^client/webview/' }),
    rule('imports-resolve', {}, { couldNotResolve: true, path: '^\\.' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
