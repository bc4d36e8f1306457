/** What the lints, the editor features and the preview know about one s&box file. */
import { type Call, readCall } from '../hlsl/written/calls';
import type { Project } from '../shader/engine';
import { countBefore } from '../text/sorted';
import { type SourceFile, touches } from '../text/source';
import { type Declarations, findDeclarations } from './declarations';
import { includeProgram, type SboxProgram, shaderPrograms } from './programs';
import { Includes } from './project/includes';
import type { Block, Entry, Structure } from './syntax/structure';
import { type Written, writtenIn } from './syntax/written';

export class SboxDocument {
  readonly written: Written;
  readonly blocks: readonly Block[];
  readonly programs: readonly SboxProgram[];
  /** Of the whole file, whichever stage has them. */
  readonly declarations: Declarations;

  /** An include file has no structure. */
  constructor(
    readonly file: SourceFile,
    readonly project: Project,
    readonly structure: Structure | undefined,
  ) {
    this.written = writtenIn(file);
    this.blocks = structure?.blocks ?? [];
    this.programs = structure ? shaderPrograms(file, structure, project) : [includeProgram(file, project)];
    this.declarations = findDeclarations([file.span()], new Includes(file, project, 'best'));
  }

  blockAt(offset: number): Block | undefined {
    return this.blocks.find(({ body }) => touches(body, offset));
  }

  entriesOf(blockName: string): Entry[] {
    return this.blocks.flatMap(({ name, entries }) => (name === blockName ? (entries ?? []) : []));
  }

  /** The finished calls among the entries of `MODES` or `FEATURES`. */
  callsIn(blockName: string): Call[] {
    const { tokens } = this.written;
    const calls = this.entriesOf(blockName).map(({ span }) =>
      readCall(
        tokens,
        countBefore(tokens, span.start, ({ start }) => start),
      ),
    );
    return calls.filter((call): call is Call => call?.close !== undefined);
  }
}
