/** What an engine knows about a cursor's place. Plain data: the features layer turns it into LSP. */
import type { Program } from '../hlsl/program';
import type { Span } from '../text/source';

export interface Suggestion {
  readonly label: string;
  readonly kind:
    'keyword' | 'value' | 'property' | 'type' | 'function' | 'variable' | 'snippet' | 'file' | 'folder';
  readonly detail?: string;
  /** Markdown. */
  readonly doc?: string;
  /** In snippet syntax. The default is the label. */
  readonly insert?: string;
}

export interface Suggestions {
  /** In the order to show them. */
  readonly items: readonly Suggestion[];
  /** The text that an item replaces. */
  readonly span: Span;
  /** False where HLSL's own completions apply as well. */
  readonly exclusive: boolean;
  /** The user may be making up a name here, and the line may end with it. */
  readonly mayBeNew?: boolean;
  /** The engine reads these words whatever the case of their letters. */
  readonly ignoresCase?: boolean;
}

export interface Explanation {
  readonly span: Span;
  /** Text from the shader must be escaped or in a code span. */
  readonly markdown: string;
  /** False to show it after HLSL's own hover. */
  readonly exclusive: boolean;
}

export interface CallHelp {
  readonly signatures: readonly {
    readonly label: string;
    readonly doc?: string;
    /** Each is a part of the label. */
    readonly parameters: readonly string[];
  }[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

/** A name that the engine ties together across a file, such as an s&box input texture or a keyword. */
export interface EngineName {
  /** `attribute` and `keyword` names are also looked for in C#. */
  readonly kind: 'attribute' | 'keyword' | 'slot';
  readonly name: string;
  readonly span: Span;
  readonly isDeclaration: boolean;
}

export interface ColorLiteral {
  readonly span: Span;
  readonly rgba: readonly [number, number, number, number];
  write(rgba: readonly [number, number, number, number]): string;
}

/** The first `count` channels of a picked colour, as a list of arguments. */
export function spellChannels(rgba: ColorLiteral['rgba'], count = 4): string {
  const rounded = rgba.slice(0, count).map((channel) => Number(channel.toFixed(3)));
  return rounded.join(', ');
}

/** The program under the cursor, compiled on first call. Undefined outside HLSL. */
export type ProgramAtCursor = () => Program | undefined;

/** Asked for every offset, inside programs too (pragmas, annotations, inline sampler names). */
export interface Assist {
  complete(offset: number, program: ProgramAtCursor): Suggestions | undefined;
  /** Words for the place, as `where` in `syntaxes/*.snippets.json` uses them. */
  snippetPlaces(offset: number): readonly string[];
  hover(offset: number, program: ProgramAtCursor): Explanation | undefined;
  callHelp(offset: number, program: ProgramAtCursor): CallHelp | undefined;
  names(): readonly EngineName[];
  colors(): readonly ColorLiteral[];
}
