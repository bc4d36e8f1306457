import { type DiagnosticDetails, diagnose, replacement, type Rule } from '../../text/diagnostic';
import { type SourceFile, type Span, textOf } from '../../text/source';
import { closestName } from '../../text/spelling';
import type { Environment, HeaderCache } from '../environment';
import { fixedFinding } from '../findings';
import { LimitError, LIMITS } from '../limits';
import type { CompileInput, Directive } from '../program';
import { RULES } from '../rules';
import { makeToken, siteOf, spell, type Token } from '../token';
import { evaluateCondition } from './condition';
import { Expander } from './expander';
import { type DirectiveHost, FileReader } from './file-reader';
import { macroOf, predefinedMacro } from './macros';

type Details = DiagnosticDetails & { doubtful?: boolean };

const DIRECTIVE_NAMES =
  'include include_with_pragmas define undef pragma if ifdef ifndef elif else endif error warning';

/**
 * Runs the directives and expands the macros. Tokens go to `consume` in runs of whole declarations, so that
 * an include between two declarations can be recorded, or replayed from the cache.
 */
export class Preprocessor implements DirectiveHost {
  private readonly expander: Expander;
  private readonly pending: Token[] = [];
  private scanned = 0;
  private openBrackets = 0;
  private consumed = 0;
  private includeDepth = 0;

  constructor(
    private readonly input: CompileInput,
    private readonly environment: Environment,
    private readonly cache: HeaderCache,
    private readonly consume: (tokens: Token[]) => void,
  ) {
    const { macros, output } = environment;
    this.expander = new Expander(input.dialect, {
      macro: (name) => macros.get(name),
      report: (finding) => output.findings.push(finding),
      used: (use, inCondition) => {
        if (inCondition)
          return void output.references.push({ token: use.name, target: use.macro, role: 'read' });
        macros.pin(use.macro.name);
        output.macroUses.push(use);
      },
    });
  }

  run(): void {
    for (const [name, value] of Object.entries(this.input.defines)) {
      const macro = predefinedMacro(name, value);
      if (macro) this.environment.macros.set(macro.name, macro);
    }
    for (const segment of this.input.segments) {
      const { file, start, end } = segment;
      if (file.origin !== 'user' && start === 0 && end === file.text.length) this.readFile(file);
      else this.read(segment);
    }
    this.flush();
  }

  test(directive: Directive): boolean {
    const { name, tokens } = directive;
    if (name.endsWith('def')) {
      if (tokens[0]?.kind === 'identifier') return this.isDefined(tokens[0]) !== name.endsWith('ndef');
      this.fault(directive, `'#${name}' needs the name of a macro.`);
      return false;
    }
    const expanded = this.expander.expandList(tokens, true);
    const { value, fault } = evaluateCondition(expanded, (token) => this.isDefined(token));
    if (fault) this.report(RULES.directive, directive.span, fault, { doubtful: true });
    return value !== 0;
  }

  obey(directive: Directive): void {
    const { name, tokens, span } = directive;
    const { macros, output, readOnce } = this.environment;
    switch (name === 'include_with_pragmas' && this.input.dialect.includesWithPragmas ? 'include' : name) {
      case 'define': {
        const macro = macroOf(directive);
        if (typeof macro === 'string') return this.fault(directive, macro);
        output.references.push({ token: macro.token, target: macro, role: 'declaration' });
        return macros.set(macro.name, macro);
      }
      case 'undef':
        if (tokens[0]?.kind !== 'identifier')
          return this.fault(directive, "'#undef' needs the name of a macro.");
        this.isDefined(tokens[0]);
        return macros.set(tokens[0].text, undefined);
      case 'include':
        return this.include(directive);
      case 'pragma':
        if (tokens[0]?.text === 'once') readOnce.set(span.file.uri, true);
        return void output.pragmas.push(directive);
      case 'error':
        return this.report(RULES.errorDirective, span, `#error ${spell(tokens)}`, { doubtful: true });
      case 'warning':
        return this.report(RULES.warningDirective, span, `#warning ${spell(tokens)}`, { doubtful: true });
      case 'line':
      case '':
        return;
      default: {
        const meant = closestName(name, DIRECTIVE_NAMES.split(' '));
        if (!/^\d/.test(name))
          this.fault(directive, `'#${name}' is not a directive.${meant ? ` Did you mean '#${meant}'?` : ''}`);
      }
    }
  }

  fault(directive: Directive, message: string): void {
    this.report(RULES.directive, directive.span, message);
  }

  skipped(span: Span): void {
    this.environment.output.inactive.push(span);
  }

  private report(
    rule: Rule,
    span: Span,
    message: string,
    { doubtful = false, ...details }: Details = {},
  ): void {
    this.environment.output.findings.push(fixedFinding(diagnose(rule, span, message, details), doubtful));
  }

  private isDefined(token: Token): boolean {
    const target = this.environment.macros.get(token.text);
    if (target) this.environment.output.references.push({ token, target, role: 'read' });
    return target !== undefined;
  }

  private include(directive: Directive): void {
    const { includes } = this.environment.output;
    const named = this.includePath(directive);
    if (!named) return;
    const { path, span } = named;
    const target = this.input.resolveInclude(path, span.file);
    includes.push({ path, span, target });
    if (includes.length > LIMITS.includes)
      throw new LimitError(span, LIMITS.includes, 'includes in one program');
    if (!target) {
      const message = `Cannot find '${path}'. Names that it may declare are not checked.`;
      return this.report(RULES.missingInclude, span, message, { subject: path });
    }
    if (++this.includeDepth > LIMITS.includeDepth)
      throw new LimitError(span, LIMITS.includeDepth, 'nested includes');
    this.readFile(target);
    this.includeDepth--;
  }

  private includePath(directive: Directive): { path: string; span: Span } | undefined {
    const [first] = directive.tokens;
    if (first) {
      const written = { file: first.file, start: first.start, end: directive.span.end };
      const text =
        first.kind === 'identifier' ? spell(this.expander.expandList(directive.tokens)) : textOf(written);
      const [whole, path] = /^["<“”„]([^">“”]+)[">“”]/.exec(text) ?? [];
      if (whole && path) {
        const span = first.kind === 'identifier' ? written : { ...written, end: first.start + whole.length };
        if (/[“”„]/.test(whole)) {
          const fixes = [replacement(span, `"${path}"`, 'Use straight quotes')];
          this.report(RULES.strayCharacter, span, 'An include path needs straight quotes (").', { fixes });
        }
        return { path, span };
      }
    }
    const message = `'#${directive.name}' needs a path in quotes.`;
    this.report(RULES.directive, directive.span, message, { doubtful: first?.kind === 'identifier' });
    return undefined;
  }

  private readFile(file: SourceFile): void {
    const { environment, input } = this;
    if (environment.readOnce.get(file.uri)) return;
    if (input.includesOnce?.(file)) environment.readOnce.set(file.uri, true);
    if (!this.isBetweenDeclarations()) return this.read(file.span());
    this.flush();
    const known = this.cache.find(
      file,
      (recording) =>
        environment.holds(recording) &&
        recording.includes.every(
          ({ path, span, target }) => input.resolveInclude(path, span.file) === target,
        ),
    );
    if (known) return environment.replay(known);
    const recording = environment.record(() => {
      this.read(file.span());
      if (this.isBetweenDeclarations()) this.flush();
    });
    if (this.pending.length === 0) this.cache.use(file, recording);
  }

  private read(span: Span): void {
    this.expander.expand(new FileReader(span, this), this.pending);
    if (this.consumed + this.pending.length > LIMITS.programTokens) {
      const at = siteOf(this.pending.at(-1) ?? makeToken('end', '', span.file, span.start, span.start));
      throw new LimitError(at, LIMITS.programTokens, 'tokens in one program');
    }
  }

  private isBetweenDeclarations(): boolean {
    const { pending } = this;
    for (; this.scanned < pending.length; this.scanned++) {
      const { text } = pending[this.scanned]!;
      if (text === '{' || text === '(') this.openBrackets++;
      else if (text === '}' || text === ')') this.openBrackets--;
    }
    const last = pending.at(-1)?.text ?? ';';
    return this.openBrackets === 0 && (last === ';' || last === '}');
  }

  private flush(): void {
    this.scanned = this.openBrackets = 0;
    this.consumed += this.pending.length;
    if (this.pending.length > 0) this.consume(this.pending.splice(0));
  }
}
