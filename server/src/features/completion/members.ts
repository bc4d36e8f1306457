import { CompletionItemKind } from 'vscode-languageserver-types';
import { OBJECT_TYPES } from '../../hlsl/builtins/objects';
import { isNumeric, type NumericType, scalarType, typeName, vectorType } from '../../hlsl/types';
import type { Code } from '../code/code';
import type { DocumentView } from '../code/document-view';
import { membersOfQualifier, membersOfType, typeOfChain } from '../symbols/resolve';
import { tableSignature } from '../symbols/signatures';
import { isPrivateName } from '../symbols/library-index';
import { type Candidate, RANK, symbolCandidate } from './candidate';

/** After the `.` at that index of the code's tokens. */
export function memberCandidates(view: DocumentView, code: Code, dot: number, typed: string): Candidate[] {
  const type = typeOfChain(code, dot - 1);
  if (!type) return [];
  if (isNumeric(type)) return swizzles(type, typed);
  const methods = Object.entries((type.kind === 'object' && OBJECT_TYPES.get(type.name)?.methods) || {});
  return [
    ...membersOfType(code.program, type)
      .filter(
        (member) => (member.kind === 'variable' || member.kind === 'function') && !isPrivateName(member.name),
      )
      .map((member) =>
        symbolCandidate(
          view,
          member,
          member.kind === 'function' && member.isStatic ? RANK.ownFile : RANK.local,
        ),
      ),
    ...methods.map(([label, { signatures, doc }]) => ({
      label,
      kind: CompletionItemKind.Method,
      rank: RANK.local,
      describe: () => ({ detail: tableSignature(label, signatures[0] ?? '').label, doc }),
    })),
  ];
}

/** After the `::` at that index. Other members are offered too, for a method's definition. */
export function qualifiedCandidates(view: DocumentView, code: Code, colons: number): Candidate[] {
  return membersOfQualifier(code, colons - 1)
    .filter(
      (member) => !isPrivateName(member.name) && (member.kind !== 'variable' || member.storage !== 'field'),
    )
    .map((member) =>
      symbolCandidate(
        view,
        member,
        member.kind === 'function' && member.owner && !member.isStatic ? RANK.ownFile : RANK.local,
      ),
    );
}

/** The usual ones, and whatever is being typed with each possible next component. */
function swizzles(from: NumericType, typed: string): Candidate[] {
  const swizzle = (label: string, size: number): Candidate => {
    const type = size === 1 ? scalarType(from.scalar) : vectorType(from.scalar, size);
    return { label, kind: CompletionItemKind.Field, rank: RANK.local, type, note: typeName(type) };
  };
  if (from.kind === 'matrix') {
    // `_m00` and `_11` are one cell.
    const [prefix, first] = /^_\d/.test(typed) ? ['_', 1] : ['_m', 0];
    const cells = Array.from(
      { length: from.rows * from.columns },
      (_, at) => `${prefix}${first + Math.floor(at / from.columns)}${first + (at % from.columns)}`,
    );
    return cells.map((cell) => swizzle(cell, 1));
  }
  return ['xyzw', 'rgba'].flatMap((all) => {
    const components = [...all.slice(0, from.columns)];
    const runs = components.slice(1).map((_, index) => all.slice(0, index + 2));
    const isValid = typed !== '' && [...typed].every((each) => components.includes(each));
    const extended = isValid ? [typed, ...components.map((each) => typed + each)] : [];
    return [...components, ...runs, ...extended]
      .filter(({ length }) => length <= 4)
      .map((label) => swizzle(label, label.length));
  });
}
