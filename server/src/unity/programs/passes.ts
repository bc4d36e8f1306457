/** Flattens a document's scopes into SubShaders, with what each pass inherits. */
import type { Project } from '../../shader/engine';
import type { Named } from '../../shader/model';
import type { DrawPass, Pass, SubShader, UsePass } from '../structure';
import { type CodeBlock, codeBlocksOf, isScope, type Scope } from '../syntax/document';
import { emptySetup, inherit, namedOf, type Setup, setupAt } from '../syntax/setup';
import { fixedFunctionOf, statesOf } from '../syntax/states';
import { DEFAULT_QUEUE, queueOf } from '../vocabulary/tags';
import { passDefines } from './defines';
import { ShaderProgram } from './program';

export interface Passes {
  readonly subShaders: readonly SubShader[];
  /** Every program, also one in a block that may not hold it, so that it is still understood. */
  readonly programs: readonly ShaderProgram[];
}

interface Surroundings {
  readonly setup: Setup;
  readonly shared: readonly CodeBlock[];
  /** The passes of the SubShader, so far. */
  readonly passes: Pass[];
  readonly prefix: string;
}

export function readPasses(root: Scope, project: Project): Passes {
  const subShaders: SubShader[] = [];
  const programs: ShaderProgram[] = [];
  const code = codeBlocksOf(root);
  const dialects = new Set(code.filter((block) => !block.isShared).map((block) => block.dialect));
  // A shared block goes with the programs of its own kind, or with the other kind when the file has none.
  const serves = (shared: CodeBlock, program: CodeBlock) =>
    shared.dialect === program.dialect || (shared.dialect !== 'glsl' && !dialects.has(shared.dialect));

  function programOf(block: CodeBlock, around: Surroundings, label: string): ShaderProgram | undefined {
    if (block.dialect === 'glsl') return undefined;
    const shared = around.shared.filter((each) => serves(each, block)).map((each) => each.body);
    const defines = passDefines(around.setup.tags.get('lightmode')?.value.name);
    const program = new ShaderProgram(
      { label, dialect: block.dialect, body: block.body, anchor: block.keyword, shared, defines },
      project,
    );
    programs.push(program);
    return program;
  }

  function drawPass(source: Scope | CodeBlock, blocks: readonly CodeBlock[], around: Surroundings): DrawPass {
    const { setup, passes, prefix } = around;
    const name = namedOf(setup.values.get('name'));
    const role = name?.name ?? setup.tags.get('lightmode')?.value.name;
    const label =
      source.kind === 'code'
        ? `${prefix}Surface shader`
        : `${prefix}Pass ${passes.length}${role ? ` (${role})` : ''}`;
    const program = blocks.map((block) => programOf(block, around, label)).find(Boolean);
    return {
      kind: 'pass',
      span: source.keyword,
      extent: source.extent,
      name,
      tags: setup.tags,
      states: statesOf(setup),
      fixedFunction: fixedFunctionOf(setup),
      program,
      isGlsl: !program && blocks.length > 0,
    };
  }

  function visit(scope: Scope, outer: Surroundings): void {
    const blocks = scope.children.filter((child) => child.kind === 'code');
    const setup = inherit(outer.setup, scope.setup);
    const shared = [...outer.shared, ...blocks.filter((block) => block.isShared)];
    let around = { ...outer, setup, shared };
    if (scope.kind === 'pass') {
      outer.passes.push(
        drawPass(
          scope,
          blocks.filter((block) => !block.isShared),
          around,
        ),
      );
      return;
    }
    if (scope.kind === 'grab_pass') {
      const texture = scope.grabTexture?.name ? scope.grabTexture : undefined;
      outer.passes.push({
        kind: 'grab',
        span: scope.keyword,
        name: namedOf(setup.values.get('name')),
        tags: setup.tags,
        texture,
      });
      return;
    }
    if (scope.kind === 'sub_shader') {
      around = {
        ...around,
        passes: [],
        prefix: subShaders.length > 0 ? `SubShader ${subShaders.length + 1}, ` : '',
      };
      const queue = queueOf(setup.tags.get('queue')?.value.name ?? '') ?? DEFAULT_QUEUE;
      subShaders.push({ span: scope.keyword, tags: setup.tags, queue, passes: around.passes });
    }
    for (const child of scope.children) {
      if (child.kind === 'use') {
        around.passes.push(usePass(child.path));
        continue;
      }
      const soFar = { ...around, setup: inherit(outer.setup, setupAt(scope.setup, child.keyword.start)) };
      if (isScope(child)) visit(child, soFar);
      else if (!child.isShared) around.passes.push(drawPass(child, [child], soFar));
    }
  }

  visit(root, { setup: emptySetup(), shared: [], passes: [], prefix: '' });
  return { subShaders, programs };
}

function usePass({ name, span }: Named): UsePass {
  const slash = name.lastIndexOf('/');
  return { kind: 'use', span, shader: name.slice(0, Math.max(slash, 0)), pass: name.slice(slash + 1) };
}
