/** Code of the built-in pipeline among the headers of URP and HDRP, and the reverse. */
import { swizzled, swizzleOf } from '../../hlsl/check/component-fixes';
import type { Program } from '../../hlsl/program';
import { siteOfRange } from '../../hlsl/token';
import { componentCount } from '../../hlsl/types';
import { readCall } from '../../hlsl/written/calls';
import { removal } from '../../hlsl/written/rewriter';
import { writtenView } from '../../hlsl/written/view';
import { diagnose, type Diagnostic, type Edit, type Fix } from '../../text/diagnostic';
import { encloses, type Span, textOf } from '../../text/source';
import { CG_PRELUDE } from '../includes/preludes';
import { RULES } from '../rules';
import type { Subject } from '../subject';
import { type CodeBlock, codeBlocksOf } from '../syntax/document';
import { PROGRAM_ENDS } from '../vocabulary/blocks';
import { IN_BUILT_IN, IN_URP } from '../vocabulary/equivalents';
import { usesScriptablePipeline } from './edits';

/** The pipelines' headers declare the same names. One error stands for the dozens of clashes. */
export function mixedPipelines(subject: Subject, program: Program): Diagnostic | undefined {
  const scriptable = program.includes.find(({ path }) => path.includes('com.unity.render-pipelines.'));
  const builtIn = program.includes.find(({ path }) =>
    /^(?:UnityCG|UnityShaderVariables)\.cginc$/i.test(path),
  );
  if (scriptable?.span.file.origin !== 'user' || !builtIn) return undefined;
  if (builtIn.span.file.origin === 'generated') {
    const message =
      "CGPROGRAM brings in the built-in pipeline's headers, which clash with this one. Use HLSLPROGRAM and ENDHLSL.";
    const fixes = toScriptable(subject, program, 'Change to HLSLPROGRAM');
    return diagnose(RULES.mixedPipelines, entryOf(scriptable.span, subject, program), message, { fixes });
  }
  if (builtIn.span.file.origin !== 'user') return undefined;
  const message = `${builtIn.path} belongs to the built-in pipeline, and clashes with the headers of URP and HDRP.`;
  return diagnose(RULES.mixedPipelines, builtIn.span, message, {
    related: [{ span: scriptable.span, message: 'The other header' }],
    fixes: toScriptable(subject, program, `Remove the #include of ${builtIn.path}`),
  });
}

/** The `#include` in the subject's own file that leads to the span. That file is where a program's kind is set. */
function entryOf(span: Span, { file }: Subject, program: Program): Span {
  let entry: Span | undefined = span;
  for (let steps = program.includes.length; entry && entry.file !== file && steps > 0; steps--)
    entry = program.includeSiteOf(entry.file);
  return entry?.file === file ? entry : span;
}

/** The blocks that must change with the program's own: a shared block serves only programs of its kind. */
function blocksOf({ document }: Subject, program: Program): CodeBlock[] {
  const all = document ? codeBlocksOf(document.root) : [];
  const own = all.filter(({ body }) => program.input.segments.some((segment) => encloses(body, segment)));
  const shared = own.find(({ isShared }) => isShared);
  return shared ? all.filter((block) => own.includes(block) || block.dialect === shared.dialect) : own;
}

function inDialect({ keyword, body, extent, isShared }: CodeBlock, dialect: 'CG' | 'HLSL'): Edit[] {
  const opener = dialect + (isShared ? 'INCLUDE' : 'PROGRAM');
  const closer = { span: body.file.span(body.end, extent.end), text: PROGRAM_ENDS[opener]! };
  return textOf(keyword) === opener ? [] : [{ span: keyword, text: opener }, closer];
}

/** Takes the built-in pipeline's headers away, and swaps each of their names that URP has a twin for. */
function toScriptable(subject: Subject, program: Program, title: string): Fix[] {
  const blocks = blocksOf(subject, program);
  const isOwn = (name: string) =>
    (program.lookup(name)[0] ?? program.macros.get(name))?.token.file.origin === 'user';
  const isBuiltInHeader = (path: Span) => {
    const target = program.input.resolveInclude(textOf(path), path.file);
    return target !== undefined && target.origin !== 'user' && /\.cginc$/i.test(target.name);
  };
  const edits = (subject.document ? blocks.map(({ body }) => body) : [subject.file.span()]).flatMap(
    (body) => {
      const { directives, tokens } = writtenView(body);
      return [
        ...directives
          .filter(({ includedPath }) => includedPath && isBuiltInHeader(includedPath))
          .map(({ span }) => removal(span)),
        ...tokens.flatMap((token) => {
          const equivalent = IN_URP.get(token.text);
          return equivalent?.dropIn && !isOwn(token.text) ? swap(token, equivalent.text, program) : [];
        }),
      ];
    },
  );
  edits.push(...blocks.flatMap((block) => inDialect(block, 'HLSL')));
  return edits.length > 0 ? [{ title, edits }] : [];
}

/** The built-in pipeline's functions also take a `float4` position, which URP's would cut down with a warning. */
function swap(span: Span, name: string, program: Program): Edit[] {
  const { file, start, end } = span;
  const overloads = program.lookup(name).filter((symbol) => symbol.kind === 'function');
  const tokens = overloads.length > 0 ? writtenView(file.span()).tokens : [];
  const call = readCall(
    tokens,
    tokens.findIndex((token) => token.start === start),
  );
  const narrowed = (call?.arguments ?? []).flatMap((argument, index) => {
    if (argument.length === 0) return [];
    const { expression } = program.expressionAt(siteOfRange(argument[0]!, argument.at(-1)!));
    const widest = Math.max(
      ...overloads.map(({ parameters: { [index]: each } }) => (each && componentCount(each.type)) ?? 0),
    );
    const isWider = expression.type.kind === 'vector' && widest > 0 && expression.type.columns > widest;
    return isWider ? swizzled(expression, swizzleOf(widest)) : [];
  });
  return [{ span: file.span(start, end), text: name }, ...narrowed];
}

/** An undeclared name that the other pipeline has. */
export function explainPipeline(
  { span, related }: Diagnostic,
  name: string,
  program: Program,
): Diagnostic | undefined {
  const isScriptable = usesScriptablePipeline(program);
  const isBuiltIn = program.includes.some(({ path }) => /^(?:UnityCG|HLSLSupport)\.cginc$/i.test(path));
  const equivalent = isScriptable === isBuiltIn ? undefined : (isScriptable ? IN_URP : IN_BUILT_IN).get(name);
  if (!equivalent) return undefined;
  const [theirs, ours] = isScriptable
    ? ['the built-in pipeline', 'URP and HDRP']
    : ['URP and HDRP', 'the built-in pipeline'];
  const { text, dropIn } = equivalent;
  const fixes =
    dropIn && textOf(span) === name
      ? [{ title: `Change to '${text}'`, edits: swap(span, text, program) }]
      : [];
  return diagnose(RULES.wrongPipeline, span, `'${name}' belongs to ${theirs}. In ${ours}, use ${text}.`, {
    related,
    fixes,
  });
}

/** An undeclared name that CGPROGRAM would have brought in by itself. */
export function explainDialect(
  subject: Subject,
  diagnostic: Diagnostic,
  name: string,
  program: Program,
): Diagnostic | undefined {
  if (usesScriptablePipeline(program) || program.input.segments.includes(CG_PRELUDE)) return undefined;
  const edits = blocksOf(subject, program).flatMap((block) => inDialect(block, 'CG'));
  if (edits.length === 0) return undefined;
  const prelude = subject.project.compile({ ...program.input, segments: [CG_PRELUDE] });
  if (prelude.lookup(name).length === 0 && !prelude.macros.has(name)) return undefined;
  const message = `'${name}' is not declared. CGPROGRAM brings it in by itself, but HLSLPROGRAM includes nothing.`;
  const fixes = [{ title: 'Change to CGPROGRAM', edits }];
  if (diagnostic.span.file.origin === 'user') return { ...diagnostic, message, fixes };
  return {
    ...diagnostic,
    message,
    fixes,
    span: entryOf(diagnostic.span, subject, program),
    subject: undefined,
  };
}
