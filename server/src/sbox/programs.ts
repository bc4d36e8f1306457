/** One compile input for each stage: `system.fxc`, the shared code and the stage's own block. */
import { SBOX } from '../hlsl/dialect';
import type { CompileInput } from '../hlsl/program';
import { withoutComments } from '../hlsl/written/comments';
import type { Project } from '../shader/engine';
import type { Named, ProgramSource, Variant } from '../shader/model';
import { getOrAdd } from '../text/collections';
import { generatedFile } from '../text/generated';
import { SourceFile, type Span } from '../text/source';
import {
  type Declarations,
  findDeclarations,
  keywordSetsOf,
  parseKeyword,
  switchValues,
} from './declarations';
import { Includes } from './project/includes';
import { implicitInputUses } from './project/standard-inputs';
import type { Block, Structure } from './syntax/structure';
import { tokenIn } from './syntax/written';

export interface SboxProgram extends ProgramSource {
  /** Undefined when the file has no stage block. */
  readonly block: Block | undefined;
  /** What the stage sees, with the file's features. */
  readonly declarations: (headers: Variant['headers']) => Declarations;
}

const PIXEL_PROGRAM = 2;

function prelude(name: string, ...lines: string[]): Span {
  return generatedFile(`sbox/${name}`, `${lines.join('\n')}\n`).span();
}

const SYSTEM = prelude('system', '#include "system.fxc"');

/** What a shader would have included before an include file, going by the names that the file uses. */
const SURROUNDINGS = [
  {
    uses: /./,
    declares: /\b(?:class|struct)\s+(?:Light|Depth|Fog|Plane|AABB)\b/,
    code: prelude('shared', '#include "common/shared.hlsl"'),
  },
  {
    uses: /\b(?:VertexInput|VS_INPUT)\b/,
    declares: /\bstruct\s+(?:VertexInput|VS_INPUT)\b/,
    code: prelude(
      'vertex',
      'struct VS_INPUT {',
      '#include "common/vertexinput.hlsl"',
      '};',
      '#include "instancing.fxc"',
    ),
  },
  {
    uses: /./,
    declares: /\bstruct\s+(?:PixelInput|PS_INPUT)\b|"ui[\\/]common\.hlsl"/,
    code: prelude('pixel-input', 'struct PS_INPUT {', '#include "common/pixelinput.hlsl"', '};'),
  },
  {
    uses: /\b(?:Material|ShadingModelStandard|TextureFiltering)\b/,
    declares: /\b(?:class|struct)\s+(?:Material|PixelInput|PS_INPUT)\b/,
    code: prelude('pixel', '#include "common/pixel.hlsl"'),
  },
];

export function shaderPrograms(
  file: SourceFile,
  { blocks, shared }: Structure,
  project: Project,
): SboxProgram[] {
  const bodiesOf = (name: string) => blocks.filter((block) => block.name === name).map(({ body }) => body);
  const stages = blocks.filter(({ kind }) => kind.program !== undefined);
  return (stages.length > 0 ? stages : [undefined]).map((block) => {
    const spans = [...shared, ...bodiesOf('COMMON'), ...(block ? [block.body] : [])].sort(
      (a, b) => a.start - b.start,
    );
    return programOf({ file, project, block, spans, before: [], features: bodiesOf('FEATURES') });
  });
}

/** An include that no shader includes may rely on whatever its future shader declares. */
export function includeProgram(file: SourceFile, project: Project): SboxProgram {
  const text = withoutComments(file.span());
  const before = SURROUNDINGS.filter(({ uses, declares }) => uses.test(text) && !declares.test(text));
  const parts = { file, project, block: undefined, spans: [file.span()], features: [] };
  if (file.origin !== 'user') return programOf({ ...parts, before: [], incomplete: true });
  return programOf({ ...parts, before: before.map(({ code }) => code) });
}

interface Parts {
  readonly file: SourceFile;
  readonly project: Project;
  readonly block: Block | undefined;
  readonly spans: readonly Span[];
  readonly before: readonly Span[];
  readonly features: readonly Span[];
  readonly incomplete?: boolean;
}

function programOf({ file, project, block, spans, before, features, incomplete }: Parts): SboxProgram {
  const known = new Map<Variant['headers'], Declarations>();
  const declarations = (headers: Variant['headers']) =>
    getOrAdd(known, headers, () =>
      findDeclarations([...features, ...before, ...spans], new Includes(file, project, headers)),
    );
  const input = (variant: Variant): CompileInput => {
    const { headers } = variant;
    const includes = new Includes(file, project, headers);
    const declared = declarations(headers);
    const defines: Record<string, string> = {
      PROGRAM: String(block?.kind.program ?? PIXEL_PROGRAM),
      VULKAN: '1',
    };
    for (const [name, value] of switchValues(declared, variant)) {
      if (declared.switches.get(name)?.kind !== 'feature') defines[name] = String(value);
    }
    if (implicitInputUses(declared.spans).length > 0) defines.sconce_IMPLICIT_INPUTS = '1';
    // An include may be meant for a FEATURES block.
    if (!block) defines['Feature(...)'] = '';
    const segments = [SYSTEM, ...before, ...spans];
    return {
      dialect: SBOX,
      segments,
      defines,
      resolveInclude: includes.resolve,
      includesOnce: includes.isReadOnce,
      incomplete,
    };
  };
  return {
    label: block?.name ?? file.name,
    block,
    spans,
    declarations,
    keywordSets: keywordSetsOf(declarations('best')),
    choiceIn({ choices }, variant) {
      const [name] = parseKeyword(choices[0] ?? '');
      const choice = `${name}=${switchValues(declarations(variant.headers), variant).get(name)}`;
      return choices.includes(choice) ? choice : choices[0];
    },
    stages: [{ stage: block?.kind.stage, entry: block && entryOf(block), input }],
  };
}

/** An entry point that comes from an include is placed at its block's name. */
function entryOf({ kind, body, span }: Block): Named | undefined {
  const name = kind.entry?.name;
  return name === undefined ? undefined : { name, span: tokenIn(body, name) ?? span };
}
