/** Compares a program with its renamed self: each name must mean what it meant, and no error may be new. */
import { INTRINSICS } from '../../hlsl/builtins/intrinsics';
import type { Program } from '../../hlsl/program';
import type { DeclaredSymbol, Reference } from '../../hlsl/symbols';
import { siteOf, type Token } from '../../hlsl/token';
import { type Diagnostic, isError } from '../../text/diagnostic';
import { filesOf } from '../../workspace/hosts';
import { isDeclared, isLocal, isWritten } from '../symbols/resolve';
import { alreadyTaken, lineOf, RenameRefusal } from './refusal';
import type { RenamedText } from './renamed-text';

export interface BeforeAndAfter<Thing> {
  readonly before: Thing;
  readonly after: Thing;
}

type Side = keyof BeforeAndAfter<unknown>;

/** Throws a `RenameRefusal` at the first difference. */
export function compareMeanings(text: RenamedText, newName: string, programs: BeforeAndAfter<Program>): void {
  const before = meaningsIn(text, programs.before, 'before');
  refuseSecondGlobal(text, programs.before, before.values());
  const after = meaningsIn(text, programs.after, 'after');
  const gained = [...after].find(([key]) => !before.has(key))?.[1];
  const changed = gained ?? [...before].find(([key]) => !after.has(key))?.[1];
  if (changed) {
    const use = siteOf(changed.token);
    const rival = gained && isDeclared(gained.target) ? gained.target.token : undefined;
    const isOwn = rival && text.isEditedAfter(rival);
    const consequence = `'${changed.token.text}' at ${lineOf(use)} would no longer mean the same`;
    if (changed.token.text !== newName && !gained)
      throw new RenameRefusal(`With the name '${newName}', ${consequence}.`);
    throw alreadyTaken(newName, isOwn ? undefined : rival, consequence);
  }
  compareErrors(text, newName, { before: programs.before.diagnostics, after: programs.after.diagnostics });
}

export function compareErrors(
  text: RenamedText,
  newName: string,
  diagnostics: BeforeAndAfter<readonly Diagnostic[]>,
): void {
  const errors = (side: Side) => diagnostics[side].filter(isError);
  const keyOf = ({ code, span }: Diagnostic, side: Side) => `${code} ${text.keyOf(span, side)}`;
  const known = new Set(errors('before').map((error) => keyOf(error, 'before')));
  const added = errors('after').find((error) => !known.has(keyOf(error, 'after')));
  if (!added) return;
  throw new RenameRefusal(
    `'${newName}' is already taken or not allowed, and would cause an error at ${lineOf(added.span)}: ${added.message}`,
  );
}

/** The references that a rename could disturb, by a key that says which place means which declaration. */
function meaningsIn(text: RenamedText, program: Program, side: Side): Map<string, Reference> {
  const words = new Set([...text.words].flat());
  const keyOf = (token: Token) =>
    isWritten(token) ? text.keyOf(token, side) : `pasted ${text.keyOf(siteOf(token), side)}`;
  const meanings = new Map<string, Reference>();
  for (const reference of referencesOfUsersCode(program)) {
    const { token, target } = reference;
    if (!words.has(token.text) && isWritten(token)) continue;
    const meant = isDeclared(target) ? keyOf(target.token) : `${target.kind} ${target.name}`;
    const hiding = namesakeThatInterferes(program, reference) ?? leakedLoopVariable(program, reference);
    meanings.set(`${keyOf(token)} means ${hiding ? keyOf(hiding) : meant}`, reference);
  }
  return meanings;
}

/** Our checker looks past a variable for a function or a type, and lets a local repeat a parameter. FXC does neither. */
function namesakeThatInterferes(program: Program, { token, target, role }: Reference): Token | undefined {
  const isNewLocal = role === 'declaration' && isLocal(target);
  if (role !== 'call' && role !== 'type' && !isNewLocal) return undefined;
  const { file, start } = siteOf(token);
  const scope = program.scopeAt(file, start);
  const isNamesake = ({ kind, name }: DeclaredSymbol) => kind === 'variable' && name === token.text;
  if (!isNewLocal) return scope.locals.find(isNamesake)?.token;
  const end = scope.function && siteOf(scope.function.last);
  const isInOutermostBlock =
    end && program.scopeAt(end.file, end.start).locals.some((each) => each === target);
  return isInOutermostBlock ? scope.function?.parameters.find(isNamesake)?.token : undefined;
}

/** In FXC the variable of a `for` outlives the loop, and hides a namesake that was declared before it. */
function leakedLoopVariable(program: Program, { token, target, role }: Reference): Token | undefined {
  if (target.kind !== 'variable' || target.storage === 'field' || role === 'declaration') return undefined;
  const { file, start } = siteOf(token);
  const around = program.scopeAt(file, start).function;
  const tokens = around?.bodyTokens ?? [];
  const from = isLocal(target) ? siteOf(target.token).start : 0;
  return (around && program.bodyOf(around))?.references.find(({ target: other, role: otherRole }) => {
    if (otherRole !== 'declaration' || other.kind !== 'variable' || other.name !== token.text) return false;
    const at = siteOf(other.token).start;
    return from < at && at < start && tokens[tokens.indexOf(other.first) - 2]?.text === 'for';
  })?.token;
}

/** Also those that an engine's macro puts into the user's functions, and the user's macros in the engine's code. */
function* referencesOfUsersCode(program: Program): Generator<Reference> {
  const last = program.input.segments.at(-1)?.file;
  for (const file of filesOf(program))
    if (file.origin === 'user' || (file === last && file.origin === 'generated'))
      yield* program.referencesIn(file);
  for (const global of program.globals) {
    if (siteOf(global.token).file.origin !== 'user') continue;
    for (const symbol of global.kind === 'struct' ? global.members : [global]) {
      const references = symbol.kind === 'function' ? (program.bodyOf(symbol)?.references ?? []) : [];
      yield* references.filter(({ token }) => token.file.origin !== 'user');
    }
  }
  for (const { name, macro } of program.macroUses)
    if (macro.token.file.origin === 'user') yield { token: name, target: macro, role: 'read' };
}

/** A second global of one name may compile, as an overload does, and yet win a call in code that is written later. */
function refuseSecondGlobal(text: RenamedText, program: Program, references: Iterable<Reference>): void {
  for (const { token, target, role } of references) {
    const name = role === 'declaration' && text.isEdited(token) && text.words.get(token.text);
    if (!name || (target.kind !== 'macro' && !program.lookup(token.text).some((each) => each === target)))
      continue;
    if (INTRINSICS.has(name)) throw new RenameRefusal(`'${name}' is a function of HLSL.`);
    const [rival] = program.lookup(name);
    if (rival) throw alreadyTaken(name, rival.token);
  }
}
