import { typeName } from '../../server/src/hlsl/types';
import { walkStatement } from '../../server/src/hlsl/walk';
import { siteOf } from '../../server/src/hlsl/token';

/** Every stage of the shader, as the editor compiles it. */
export function programsOf(workspace, uri) {
  const compilation = workspace.compilation(uri);
  return compilation.model.programs.flatMap(({ stages }) =>
    stages.map((stage) => compilation.program(stage, { keywords: [] })),
  );
}

const isUsers = ({ token }) => siteOf(token).file.origin === 'user';

/** The user's globals and methods. */
export function symbolsOf(program) {
  return program.globals
    .filter(isUsers)
    .flatMap((symbol) => [symbol, ...(symbol.kind === 'struct' ? symbol.members : [])]);
}

export function bodiesOf(program) {
  return symbolsOf(program)
    .filter(({ bodyTokens }) => bodyTokens)
    .map((symbol) => program.bodyOf(symbol));
}

/** All that the programs say of the user's code, as text. A span in a replaced version of a file shows as such. */
export function answersOf(workspace, uri, others: string[] = []) {
  const at = ({ file, start, end }) =>
    `${file.name}${file.origin === 'user' && file !== workspace.source(file.uri) ? ' (replaced)' : ''}:${start}-${end}`;
  const token = (each) => `${each.text} ${at(each)} ${at(siteOf(each))}`;
  const extent = ({ first, last }) => `${token(first)} to ${token(last)}`;
  const target = (each) => `${each.kind} ${each.token ? token(each.token) : each.name}`;
  const nodesOf = (body) => {
    const nodes: string[] = [];
    walkStatement(body.block, {
      statement: (node) => nodes.push(`${node.kind} ${extent(node)}`),
      expression: (node) =>
        nodes.push(
          `${node.kind} ${typeName(node.type)} ${'value' in node && typeof node.value === 'number' ? node.value : ''} ${extent(node)}`,
        ),
    });
    return nodes;
  };
  return programsOf(workspace, uri).map((program) => ({
    diagnostics: program.diagnostics.map((diagnostic) =>
      JSON.stringify(diagnostic, (key, value) => (key === 'span' ? at(value) : value)),
    ),
    symbols: symbolsOf(program).map(
      (symbol) =>
        `${target(symbol)} ${extent(symbol)} ${symbol.initializer ? extent(symbol.initializer) : ''}`,
    ),
    references: [uri, ...others].flatMap((each) =>
      program
        .referencesIn(workspace.source(each))
        .map(
          (reference) =>
            `${reference.role} ${token(reference.token)} ${reference.target.kind === 'macro' ? reference.target.name : target(reference.target)}`,
        ),
    ),
    bodies: bodiesOf(program).map((body) => (body ? nodesOf(body) : [])),
  }));
}
