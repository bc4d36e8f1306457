import { matchesInCode } from '../hlsl/written/comments';
import type { Assist } from '../shader/assist';
import type { Project } from '../shader/engine';
import type { Named, OutlineNode, ShaderModel } from '../shader/model';
import type { Diagnostic } from '../text/diagnostic';
import type { SourceFile } from '../text/source';
import { assistFor } from './assist';
import { addProperty } from './assist/add-property';
import { firstGeneratedPass } from './generate/surface';
import { explain } from './lints/explain';
import { lintPrograms, lintStructure } from './lints';
import { linksOf, outlineOf } from './outline';
import { computePrograms, rayTracingProgram } from './programs/files';
import { includeProgram } from './programs/lone-include';
import { readPasses } from './programs/passes';
import type { UnityModel } from './structure';
import type { Subject } from './subject';
import { readDocument } from './syntax/document';
import { SHADERLAB_COMMENTS, structureTokens } from './syntax/layout';
import { parseShaderLab, rememberParse } from './syntax/parser';

/** True when the first thing in the file, after comments, is `Shader "`. */
export function opensWithShader(file: SourceFile): boolean {
  const [first] = matchesInCode(file.span(), /shader\s*["“]|\S/i, SHADERLAB_COMMENTS);
  return first !== undefined && first[0].length > 1;
}

/** An untitled document has no ending to go by. */
function kindOf(file: SourceFile): ShaderModel['kind'] {
  const { uri, text } = file;
  const ending = /\.(\w+)$/.exec(uri)?.[1]?.toLowerCase();
  if (ending === 'shader' || ending === 'compute') return ending;
  if (ending === 'raytrace') return 'raytracing';
  if (opensWithShader(file)) return 'shader';
  return ending === undefined && /^[ \t]*#[ \t]*pragma[ \t]+kernel\b/m.test(text) ? 'compute' : 'include';
}

function subjectOf(file: SourceFile, project: Project): Subject {
  const kind = kindOf(file);
  if (kind !== 'shader') {
    const programs =
      kind === 'compute'
        ? computePrograms(file, project)
        : [(kind === 'include' ? includeProgram : rayTracingProgram)(file, project)];
    return { file, project, kind, document: undefined, subShaders: [], programs };
  }
  const document = readDocument(file, parseShaderLab(file));
  if (document.reading.diagnostics.every(({ severity }) => severity !== 'error'))
    rememberParse(file, document.tree);
  return { file, project, kind, document, ...readPasses(document.root, project) };
}

/** A GrabPass's texture, and a state such as `Cull [_Global]` whose value no property holds. */
function variableMentionsOf({ document, subShaders }: Subject): Named[] {
  const properties = new Set(document?.properties.map(({ name }) => name));
  return [
    ...subShaders
      .flatMap(({ passes }) => passes)
      .flatMap((pass) => (pass.kind === 'grab' && pass.texture) || []),
    ...(document?.reading.references ?? []).filter(({ name }) => !properties.has(name)),
  ];
}

export function readModel(file: SourceFile, project: Project): UnityModel {
  const subject = subjectOf(file, project);
  const { kind, document, subShaders, programs } = subject;
  const assist: Assist = assistFor(subject);
  let outline: OutlineNode[] | undefined;
  let diagnostics: Diagnostic[] | undefined;
  return {
    ...assist,
    engine: 'unity',
    file,
    kind,
    name: document?.name,
    properties: document?.properties ?? [],
    variableMentions: variableMentionsOf(subject),
    programs,
    subShaders,
    fallback: document?.fallback,
    layout: {
      padsBrackets: false,
      structureTokens: document && (() => structureTokens(file, document.tree)),
    },
    links: document ? linksOf(document, subShaders) : [],
    get outline() {
      return (outline ??= document ? outlineOf(document) : []);
    },
    get diagnostics() {
      return (diagnostics ??= lintStructure(subject));
    },
    lint: (stages) => lintPrograms(subject, stages),
    explain: (diagnostic, stage) => explain(subject, diagnostic, stage),
    codeGeneratedAfter: firstGeneratedPass,
    addProperty: (variable) => addProperty(subject, variable),
  };
}
