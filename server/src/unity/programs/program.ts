import { type Dialect, DXC, FXC } from '../../hlsl/dialect';
import type { CompileInput, Directive } from '../../hlsl/program';
import type { Project } from '../../shader/engine';
import type { Named, Stage, StageSource, Variant } from '../../shader/model';
import type { Span } from '../../text/source';
import { installationOf } from '../includes/installation';
import { CG_PRELUDE } from '../includes/preludes';
import { includeResolver, LIBRARY } from '../includes/resolver';
import type { ProgramAdditions, SurfacePragma, UnityKeywordSet, UnityProgram } from '../structure';
import {
  apiOf,
  oldNameDefines,
  platformDefines,
  proceduralFunctionOf,
  STAGE_MACROS,
  SURFACE_DEFINES,
  targetOf,
} from './defines';
import { choiceIn, keywordSetsOf, keywordState, wantedIn } from './keywords';
import { argumentsOfPragma, findPragmas, lastPragma, type Pragmas, readSurfacePragma } from './pragmas';

export interface ProgramParts {
  readonly label: string;
  readonly dialect: 'cg' | 'hlsl';
  readonly body: Span;
  readonly anchor: Span;
  readonly shared?: readonly Span[];
  readonly defines?: Readonly<Record<string, string>>;
  /** Given for the kinds of file whose pragmas do not name their stages. */
  readonly only?: { readonly stage: Stage | undefined; readonly entry: Named | undefined };
  /** In place of the dialect's implicit includes. */
  readonly prelude?: Span;
  /** Put before and after the body. */
  readonly frame?: readonly [Span, Span];
  readonly incomplete?: boolean;
}

const PIPELINE_STAGES = ['vertex', 'hull', 'domain', 'geometry', 'fragment'] as const;

export function pragmasIn(spans: readonly Span[], project: Project): Pragmas {
  const { file } = spans.at(-1)!;
  const defines = platformDefines(installationOf(file.uri, project).version);
  return findPragmas(spans, defines, includeResolver(file, project, 'best'));
}

function compilerOf(pragmas: readonly Directive[], stage: Stage | undefined): Dialect {
  return stage === 'raytracing' || lastPragma(pragmas, 'use_dxc') ? DXC : FXC;
}

/** Its text is not looked at until a member needs it, so that a file with many passes is cheap to read. */
export class ShaderProgram implements UnityProgram {
  readonly label: string;
  readonly dialect: 'cg' | 'hlsl';
  readonly body: Span;
  readonly anchor: Span;
  readonly spans: readonly Span[];
  private found: Pragmas | undefined;
  private sets: readonly UnityKeywordSet[] | undefined;
  private oldNames: Record<string, string> | undefined;
  private stageSources: readonly StageSource[] | undefined;

  constructor(
    private readonly parts: ProgramParts,
    private readonly project: Project,
  ) {
    ({ label: this.label, dialect: this.dialect, body: this.body, anchor: this.anchor } = parts);
    this.spans = [...(parts.shared ?? []), parts.body];
  }

  private get allPragmas(): Pragmas {
    return (this.found ??= pragmasIn(this.spans, this.project));
  }

  get pragmas(): readonly Directive[] {
    return this.allPragmas.active;
  }

  get keywordSets(): readonly UnityKeywordSet[] {
    return (this.sets ??= keywordSetsOf(this.pragmas));
  }

  get entries(): UnityProgram['entries'] {
    const { only } = this.parts;
    if (only) return only.stage && only.entry ? { [only.stage]: only.entry } : {};
    // A condition may rest on a macro from an include. A program cannot do without these two stages.
    const named = (stage: Stage) =>
      argumentsOfPragma(this.pragmas, stage).at(-1)?.[0] ??
      (stage === 'vertex' || stage === 'fragment'
        ? argumentsOfPragma(this.allPragmas.inactive, stage)[0]?.[0]
        : undefined);
    return Object.fromEntries(
      PIPELINE_STAGES.map((stage) => [stage, named(stage)] as const).filter(([, entry]) => entry),
    );
  }

  get surface(): SurfacePragma | undefined {
    const pragma = this.parts.only ? undefined : lastPragma(this.pragmas, 'surface');
    return pragma && readSurfacePragma(pragma);
  }

  get stages(): readonly StageSource[] {
    return (this.stageSources ??= this.entryPoints().map(({ stage, entry }) => ({
      stage,
      entry,
      input: (variant) => this.input(stage, variant),
    })));
  }

  private entryPoints(): Pick<StageSource, 'stage' | 'entry'>[] {
    const { surface, entries } = this;
    if (this.parts.only) return [this.parts.only];
    if (surface) return [{ stage: 'fragment', entry: surface.function }];
    if (lastPragma(this.pragmas, 'raytracing')) return [{ stage: 'raytracing', entry: undefined }];
    const stages = PIPELINE_STAGES.filter((stage) => entries[stage]).map((stage) => ({
      stage,
      entry: entries[stage],
    }));
    return stages.length > 0 ? stages : [{ stage: 'fragment', entry: undefined }];
  }

  choiceIn(set: UnityKeywordSet, variant: Variant): string | undefined {
    return choiceIn(set, wantedIn(variant));
  }

  input(stage: Stage | undefined, variant: Variant, additions: ProgramAdditions = {}): CompileInput {
    const { parts, project, pragmas, surface } = this;
    const { file } = this.body;
    const keywords = keywordState(this.keywordSets, wantedIn(variant), surface ? undefined : stage);
    const api = apiOf(pragmas);
    const procedural = proceduralFunctionOf(pragmas);
    const stages = this.stages.map((each) => each.stage ?? 'compute');
    const replacesPass = Object.keys(additions.defines ?? {}).some((name) => name.startsWith('UNITY_PASS_'));
    const defines = {
      ...platformDefines(
        installationOf(file.uri, project).version,
        variant.headers === 'best' ? api : undefined,
      ),
      SHADER_TARGET: String(targetOf(pragmas, stages, keywords.defines)),
      [STAGE_MACROS[stage ?? 'fragment']]: '1',
      ...(replacesPass ? {} : surface ? SURFACE_DEFINES : parts.defines),
      ...(procedural !== undefined && { UNITY_INSTANCING_PROCEDURAL_FUNC: procedural }),
      ...(this.dialect === 'cg' || parts.prelude ? (this.oldNames ??= oldNameDefines(this.spans)) : {}),
      ...keywords.defines,
      ...(variant.colorSpace === 'gamma' && { UNITY_COLORSPACE_GAMMA: '1' }),
      ...additions.defines,
    };
    const segments = [
      keywords.constants,
      parts.prelude ?? (this.dialect === 'cg' || surface ? CG_PRELUDE : undefined),
      surface && project.source(`${LIBRARY}/SurfaceShader.hlsl`)?.span(),
      parts.frame?.[0],
      ...this.spans,
      parts.frame?.[1],
      ...(additions.after ?? []),
    ];
    return {
      dialect: compilerOf(pragmas, stage),
      segments: segments.filter((segment) => segment !== undefined),
      defines,
      resolveInclude: includeResolver(file, project, variant.headers),
      focus: file.origin === 'user' ? parts.frame?.[0].file : file,
      incomplete: parts.incomplete,
    };
  }
}
