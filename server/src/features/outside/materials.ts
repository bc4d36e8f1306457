/** Names of a shader in the material files that use it. */
import type { SourceFile, Span } from '../../text/source';
import type { Compilation } from '../../workspace/compilation';
import type { SearchScope } from '../../workspace/shader-index';
import type { Task } from '../../workspace/task';
import { pathOf } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';
import { escapePattern } from '../convert';

/** A material names its shader by the GUID in the shader's `.meta` file. */
function unityMatcher(workspace: Workspace, shader: SourceFile): ((material: string) => boolean) | undefined {
  const guid = /^guid:\s*(\w+)/m.exec(
    workspace.documents.readUncached(`${shader.uri}.meta`)?.text ?? '',
  )?.[1];
  return guid === undefined
    ? undefined
    : (material) => /m_Shader:[^}]*?guid:\s*(\w+)/.exec(material)?.[1] === guid;
}

function sboxMatcher(shader: SourceFile): (material: string) => boolean {
  const path = pathOf(shader.uri).toLowerCase();
  return (material) => {
    const named = /(?:^|[\s{])"?shader"?\s+"([^"]+)"/i.exec(material)?.[1];
    return (
      named !== undefined &&
      path.endsWith(
        `/${named
          .toLowerCase()
          .replaceAll('\\', '/')
          .replace(/\.(vfx|shader_c)$/, '.shader')}`,
      )
    );
  };
}

/** Where a name is a key or a keyword, not a part of a path or the material's own name. */
function patternFor(engine: string, name: string): RegExp {
  const word = escapePattern(name);
  return engine === 'unity'
    ? new RegExp(`(?<=^\\s*(?:- |name: |m_ShaderKeywords: (?:\\w+\\s+)*))${word}(?=:|\\s|$)`, 'gm')
    : new RegExp(`(?<=^[ \\t]*"?)${word}(?="?[ \\t]+\\S)`, 'gm');
}

export function* findMaterialEntries(
  workspace: Workspace,
  scope: SearchScope,
  { file, model }: Compilation,
  names: readonly string[],
): Task<Span[]> {
  const usesShader = model.engine === 'unity' ? unityMatcher(workspace, file) : sboxMatcher(file);
  const found: Span[] = [];
  if (!usesShader) return found;
  for (const uri of yield* workspace.index.filesIn(scope, [model.engine === 'unity' ? '.mat' : '.vmat'])) {
    const material = workspace.documents.readUncached(uri);
    for (const name of material && usesShader(material.text) ? names : []) {
      for (const { index } of material!.text.matchAll(patternFor(model.engine, name)))
        found.push(material!.span(index, index + name.length));
    }
    yield;
  }
  return found;
}
