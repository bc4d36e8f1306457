import { indentAt, insertion, lineEndOf } from '../../hlsl/written/rewriter';
import { diagnose, type Diagnostic, type Edit, type Fix } from '../../text/diagnostic';
import { textOf } from '../../text/source';
import { closestName, likelySlipOf, misnamed } from '../../text/spelling';
import { listed } from '../../text/wording';
import { RULES } from '../rules';
import { type DrawPass, numberOf, skipsDepthTest, type SubShader, type Tag } from '../structure';
import { isScope, type Scope, scopesOf, type ShaderLabDocument } from '../syntax/document';
import {
  LAST_OPAQUE_QUEUE,
  LAST_QUEUE,
  MISTAKEN_TAG_KEYS,
  QUEUES,
  queueOf,
  TAG_KEYS,
  type TagKey,
} from '../vocabulary/tags';
import { findTerm } from '../vocabulary/values';
import { misspelling } from './spelling';

const KEY_NAMES = TAG_KEYS.map(({ name }) => name);

export function lintTags({ root }: ShaderLabDocument): Diagnostic[] {
  const scopes = scopesOf(root);
  return scopes.flatMap((scope) =>
    [...scope.setup.tags.values()].flatMap((tag) => {
      const key = findTerm(TAG_KEYS, tag.key.name);
      if (key) return [...lintPlace(tag, key, scope, scopes), ...lintValue(tag, key)];
      return misspelling(
        tag.key,
        'a tag that Unity reads',
        MISTAKEN_TAG_KEYS.get(tag.key.name.toLowerCase()) ?? likelySlipOf(tag.key.name, KEY_NAMES),
      );
    }),
  );
}

function lintPlace(tag: Tag, key: TagKey, scope: Scope, scopes: readonly Scope[]): Diagnostic[] {
  if ((scope.kind !== 'pass' && scope.kind !== 'sub_shader') || scope.kind === key.place) return [];
  const passes = scope.children.filter(isScope).filter(({ kind }) => kind === 'pass');
  const homes = key.place === 'pass' ? passes : scopes.filter(({ children }) => children.includes(scope));
  const lacking = homes.filter(({ setup }) => !setup.tags.has(key.name.toLowerCase()));
  const message =
    key.place === 'pass'
      ? `${key.name} is a tag of a Pass. Here it applies to every pass that has none of its own.`
      : `${key.name} is a tag of the SubShader. In a Pass, Unity ignores it.`;
  const edits = [{ span: tag.extent, text: '' }, ...lacking.map((home) => addTag(home, textOf(tag.extent)))];
  const title =
    lacking.length === 0
      ? 'Remove the tag'
      : `Move the tag to the ${key.place === 'pass' ? 'Pass' : 'SubShader'}`;
  return [
    diagnose(RULES.misplacedTag, tag.key.span, message, {
      fixes: homes.length > 0 ? [{ title, edits }] : [],
    }),
  ];
}

function addTag({ setup, keyword, body }: Scope, tag: string): Edit {
  const { file } = keyword;
  const last = [...setup.tags.values()].at(-1);
  if (last) return insertion(file, last.extent.end, ` ${tag}`);
  const first = body + /^\s*/.exec(file.text.slice(body, body + 400))![0].length;
  const gap = file.lineAt(first) === file.lineAt(body) ? ' ' : lineEndOf(file) + indentAt(file, first);
  return insertion(file, body, `${gap}Tags { ${tag} }`);
}

function lintValue({ value }: Tag, key: TagKey): Diagnostic[] {
  const names = key.values.map(({ name }) => name);
  const report = (message: string, meant?: string) => misnamed(RULES.tagValue, value.span, message, meant);
  if (key.values === QUEUES) {
    const queue = queueOf(value.name);
    if (queue !== undefined)
      return queue < 0 || queue > LAST_QUEUE
        ? [report(`This is queue ${queue}, and queues run from 0 to ${LAST_QUEUE}.`)]
        : [];
    const [, base = '', offset = ''] = /^\s*([a-z]*)(.*)$/is.exec(value.name)!;
    const meant = base.toLowerCase() === 'opaque' ? 'Geometry' : closestName(base, names);
    return [
      report(`A queue is ${listed(names)}, with an optional offset such as +1.`, meant && meant + offset),
    ];
  }
  if (findTerm(key.values, value.name)) return [];
  if (key.closed) return [report(`${key.name} is ${listed(names)}.`, closestName(value.name, names))];
  return misspelling(value, `a ${key.name} that Unity knows`, likelySlipOf(value.name, names));
}

const BLEND_ZERO = 0;
const LATER_ROLES = /^(?:ForwardAdd|ShadowCaster|Meta|Depth|PrepassFinal)/i;

/** A later pass may blend over the first on purpose. Image effects and `Hidden/` shaders are drawn by scripts. */
export function lintBlendQueue(
  { root, name }: ShaderLabDocument,
  subShaders: readonly SubShader[],
): Diagnostic[] {
  if (name?.name.startsWith('Hidden/')) return [];
  return subShaders.flatMap(({ passes, queue, tags, span }) => {
    const first = passes.find(
      (pass) =>
        pass.kind === 'use' ||
        (pass.kind === 'pass' && !LATER_ROLES.test(pass.tags.get('lightmode')?.value.name ?? '')),
    );
    const queueTag = tags.get('queue')?.value;
    const isDeliberate =
      queueTag && (queueOf(queueTag.name) === undefined || /[-+\d]|background/i.test(queueTag.name));
    if (
      first?.kind !== 'pass' ||
      queue > LAST_OPAQUE_QUEUE ||
      isDeliberate ||
      !blends(first) ||
      first.tags.get('queue') !== tags.get('queue')
    )
      return [];
    const scope = scopesOf(root).find(({ keyword }) => keyword === span)!;
    const edit = queueTag
      ? { span: queueTag.span, text: 'Transparent' }
      : addTag(scope, '"Queue" = "Transparent"');
    const fixes: Fix[] = [{ title: 'Draw in the Transparent queue', edits: [edit] }];
    const message = `This pass blends with what is behind it, but queue ${queue} is drawn before the sky and not from far to near.`;
    return [diagnose(RULES.blendInOpaqueQueue, first.states.destinationColor!.span, message, { fixes })];
  });
}

function blends({ states }: DrawPass): boolean {
  const isSeen = numberOf(states.colorMask) !== 0 && !skipsDepthTest(states);
  return (
    isSeen &&
    (numberOf(states.destinationColor) ?? BLEND_ZERO) !== BLEND_ZERO &&
    numberOf(states.sourceColor) !== BLEND_ZERO
  );
}
