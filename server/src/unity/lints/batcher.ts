/** What turns the SRP Batcher off for a shader. */
import { TEXTURE_SUFFIXES } from '../../../../renderer/src/plan';
import type { Program } from '../../hlsl/program';
import type { VariableSymbol } from '../../hlsl/symbols';
import { siteOf } from '../../hlsl/token';
import { isNumeric, typeName } from '../../hlsl/types';
import { removal, linesBefore } from '../../hlsl/written/rewriter';
import { type CheckedStage, isTexture } from '../../shader/model';
import { diagnose, type Diagnostic, type Fix } from '../../text/diagnostic';
import { textOf } from '../../text/source';
import { RULES } from '../rules';
import type { DrawPass } from '../structure';
import type { Subject } from '../subject';
import {
  intoMaterialBuffer,
  MATERIAL_BUFFER,
  materialBuffer,
  newMaterialBuffer,
  statementOf,
  usesScriptablePipeline,
} from './edits';
import { uniformNamed } from './properties';

interface CheckedPass {
  readonly pass: DrawPass;
  readonly label: string;
  readonly program: Program;
}

/** Full-screen effects and `Hidden/` shaders are drawn by scripts, which the batcher has no part in. */
export function lintBatcher(
  { document, subShaders }: Subject,
  stages: readonly CheckedStage[],
): Diagnostic[] {
  if (!document || document.name?.name.startsWith('Hidden/')) return [];
  const names = document.properties.flatMap(({ name, type }) =>
    isTexture(type) ? Object.values(TEXTURE_SUFFIXES).map((suffix) => name + suffix) : name,
  );
  return subShaders.flatMap(({ passes }) => {
    const checked = passes.flatMap((pass): CheckedPass[] => {
      const stage = stages.find(({ source }) => pass.kind === 'pass' && source === pass.program);
      return pass.kind === 'pass' && stage && isBatched(stage)
        ? [{ pass, label: stage.source.label, program: stage.program }]
        : [];
    });
    const outside = checked.flatMap(({ program }) => lintOutside(program, names));
    return outside.length > 0 ? outside : lintLayouts(checked);
  });
}

function isBatched({ program, stage }: CheckedStage): boolean {
  const isFullScreen = program.includes.some(({ path }) => path.endsWith('/Blit.hlsl'));
  return (
    stage.stage !== 'raytracing' && !program.incomplete && !isFullScreen && usesScriptablePipeline(program)
  );
}

function lintOutside(program: Program, names: readonly string[]): Diagnostic[] {
  const strays = names
    .flatMap((name) => uniformNamed(program, name) ?? [])
    .filter(({ owner, type }) => isNumeric(type) && owner?.name !== MATERIAL_BUFFER)
    // One that a macro declares is an instanced property: the author chose instancing over the batcher.
    .filter(({ token, last }) => token.file.origin === 'user' && !token.expansion && !last.expansion);
  return strays.map((variable) =>
    diagnose(
      RULES.outsideMaterialBuffer,
      variable.token,
      `'${variable.name}' is a material property outside ${MATERIAL_BUFFER}, so the SRP Batcher cannot batch this shader.`,
      {
        fixes: moveFix(program, variable, strays),
      },
    ),
  );
}

/** With no buffer yet, one is made for all of them, since a second would clash with it. */
function moveFix(program: Program, variable: VariableSymbol, all: readonly VariableSymbol[]): Fix[] {
  const statement = statementOf(variable);
  if (!statement) return [];
  if (materialBuffer(program)) {
    const insertion = intoMaterialBuffer(program, textOf(statement));
    return insertion
      ? [{ title: `Move into ${MATERIAL_BUFFER}`, edits: [removal(statement), insertion] }]
      : [];
  }
  const statements = all
    .flatMap((each) => statementOf(each) ?? [])
    .filter(({ file }) => file === statement.file)
    .sort((a, b) => a.start - b.start);
  const [first, ...others] = statements.map(removal);
  const { text } = linesBefore(statements[0]!, newMaterialBuffer(statements.map(textOf)));
  return [
    {
      title: `Move the material's variables into a new ${MATERIAL_BUFFER}`,
      edits: [{ span: first!.span, text }, ...others],
    },
  ];
}

function lintLayouts(passes: readonly CheckedPass[]): Diagnostic[] {
  const [first, ...others] = passes.flatMap(({ label, program, pass }) => {
    const buffer = materialBuffer(program);
    const layout =
      buffer?.variables.map(
        ({ name, type }) => `${typeName(type).replace(/^(?:half|min16float)/, 'float')} ${name}`,
      ) ?? [];
    return buffer && layout.length > 0 ? [{ label, layout, pass, site: siteOf(buffer.token) }] : [];
  });
  return others.flatMap(({ layout, site, pass }) => {
    const longest = layout.length > first!.layout.length ? layout : first!.layout;
    const index = longest.findIndex((_, at) => layout[at] !== first!.layout[at]);
    if (index < 0) return [];
    const [here, there] = [layout, first!.layout].map((each) =>
      each[index] ? `'${each[index]}'` : 'nothing',
    );
    const message = `${MATERIAL_BUFFER} has ${here} in this pass where ${first!.label} has ${there}, so the SRP Batcher cannot batch this shader. Declare it once, in HLSLINCLUDE.`;
    const isOwn = site.file === pass.span.file && site.start !== first!.site.start;
    return [
      diagnose(RULES.materialBufferLayout, isOwn ? site : pass.span, message, {
        related: [{ span: first!.site, message: `The buffer of ${first!.label}` }],
      }),
    ];
  });
}
