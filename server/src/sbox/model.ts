import type { EngineName } from '../shader/assist';
import type { OutlineNode, ShaderLink, ShaderModel } from '../shader/model';
import { encloses, textOf } from '../text/source';
import { callHelp } from './assist/call-help';
import { colorsIn } from './assist/colors';
import { complete, snippetPlaces } from './assist/complete';
import { hover } from './assist/hover';
import { namesIn } from './assist/names';
import { isSlotStatement, switchOf } from './declarations';
import type { SboxDocument } from './document';
import { lintBlocks } from './lints/blocks';
import { explain } from './lints/explain';
import { braceFaultOf } from './lints/root-causes';
import { lintStages } from './lints/stages';
import { Includes } from './project/includes';
import { insideQuotes, loneToken, spanOf } from './syntax/calls';
import type { Block } from './syntax/structure';

export interface SboxModel extends ShaderModel {
  readonly document: SboxDocument;
}

export function modelOf(document: SboxDocument): SboxModel {
  const { file, structure, blocks, programs } = document;
  let names: EngineName[] | undefined;
  return {
    engine: 'sbox',
    document,
    file,
    kind: structure ? 'shader' : 'include',
    // Materials name a shader by its path, and its values are declared in HLSL.
    name: undefined,
    properties: [],
    programs,
    outline: blocks.map((block) => outlineOf(block, document)),
    layout: { padsBrackets: true },
    links: linksOf(document),
    diagnostics: structure ? [...structure.diagnostics, ...lintBlocks(document)] : [],
    lint: (stages) =>
      braceFaultOf(
        document,
        stages.map(({ program }) => program),
      )
        ? []
        : lintStages(document, stages),
    explain: (diagnostic, stage) => explain(document, diagnostic, stage.program),
    complete: (offset) => complete(document, offset),
    snippetPlaces: (offset) => snippetPlaces(document, offset),
    hover: (offset, program) => hover(document, offset, program),
    callHelp: (offset) => callHelp(document, offset),
    names: () => (names ??= namesIn(document)),
    colors: () => colorsIn(document),
  };
}

function outlineOf({ name, span, extent, body, entries }: Block, { written }: SboxDocument): OutlineNode {
  const listed = (name === 'FEATURES' ? [] : (entries ?? [])).map(({ value, ...entry }): OutlineNode => ({
    ...entry,
    kind: name === 'MODES' ? 'pass' : 'property',
    detail: value && textOf(value),
    children: [],
  }));
  const declared = written.statements.flatMap((call): OutlineNode[] => {
    const token = loneToken(call.arguments[0]);
    if (!token || !encloses(body, token) || !(switchOf(call) ?? isSlotStatement(call.name))) return [];
    const callExtent = spanOf(call.name, call.close ?? token);
    return [
      {
        name: token.text,
        span: token,
        extent: callExtent,
        kind: 'property',
        detail: call.name.text,
        children: [],
      },
    ];
  });
  return { name, span, extent, kind: entries ? 'block' : 'program', children: [...listed, ...declared] };
}

/** A mode may name the file of another shader. */
function linksOf(document: SboxDocument): ShaderLink[] {
  const { file, project } = document;
  return document.callsIn('MODES').flatMap((call) => {
    const token = loneToken(call.arguments[0]);
    if (token?.kind !== 'string') return [];
    const span = insideQuotes(token);
    const target = new Includes(file, project, 'best').resolve(textOf(span), file);
    return target ? [{ span, uri: target.uri }] : [];
  });
}
