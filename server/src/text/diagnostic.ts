import type { Span } from './source';

export type Severity = 'error' | 'warning' | 'information' | 'hint';

/** One row of a layer's rule table. Codes are public: they never change. */
export interface Rule {
  readonly code: string;
  readonly severity: Severity;
  /** One sentence, for the manual. */
  readonly summary: string;
  /** Other faults go unreported while this one stands, so its cure may bring them to light. */
  readonly hidesOthers?: boolean;
}

export const rule = (code: string, severity: Severity, summary: string): Rule => ({
  code,
  severity,
  summary,
});

export const hidingRule = (code: string, severity: Severity, summary: string): Rule => ({
  ...rule(code, severity, summary),
  hidesOthers: true,
});

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Related {
  readonly span: Span;
  readonly message: string;
}

export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
  readonly related?: readonly Related[];
  readonly fixes?: readonly Fix[];
  /** The name that could not be found, so that a later layer can explain or fix it. */
  readonly subject?: string;
  /** The type or namespace in which `subject` was looked for, when it is a member. */
  readonly owner?: string;
  readonly tag?: 'unnecessary' | 'deprecated';
}

export type DiagnosticDetails = Pick<Diagnostic, 'related' | 'fixes' | 'subject' | 'tag'>;

export function diagnose(rule: Rule, span: Span, message: string, details?: DiagnosticDetails): Diagnostic {
  const { file, start, end } = span;
  return { code: rule.code, severity: rule.severity, message, span: { file, start, end }, ...details };
}

export function replacement(span: Span, text: string, title = `Change to '${text}'`): Fix {
  return { title, edits: [{ span: { file: span.file, start: span.start, end: span.end }, text }] };
}

export const isError = ({ severity }: Pick<Diagnostic, 'severity'>) => severity === 'error';
