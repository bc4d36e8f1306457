import assert from 'node:assert/strict';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LanguageService } from '../../server/src/features/language-service';
import { finish } from '../../server/src/text/task';
import { pathOf } from '../../server/src/workspace/uri';
import { assertFixesCure } from './fixes';
import { fixture } from './workspace';

export { finish };

/** A built-in pipeline shader around some HLSL, which need not have entry points. */
export const cg = (code: string, properties = '', states = '') =>
  `Shader "Test" {\nProperties {\n${properties}\n}\nSubShader { Pass {\n${states}\nCGPROGRAM\n#pragma vertex vert_img\n#pragma fragment frag\n#include "UnityCG.cginc"\n${code}\nENDCG\n} } }\n`;

/** The same with `body` inside the fragment function. */
export const inFrag = (body: string, globals = '', properties = '') =>
  cg(`${globals}\nfloat4 frag(v2f_img i) : SV_Target {\n${body}\n}`, properties);

export const sbox = (pixel: string, common = '', features = '') =>
  `FEATURES\n{\n#include "common/features.hlsl"\n${features}\n}\nMODES\n{\nForward();\n}\nCOMMON\n{\n#include "common/shared.hlsl"\n${common}\n}\n` +
  `struct VertexInput\n{\n#include "common/vertexinput.hlsl"\n};\nstruct PixelInput\n{\n#include "common/pixelinput.hlsl"\n};\n` +
  `VS\n{\n#include "common/vertex.hlsl"\nPixelInput MainVs( VertexInput i ) { return FinalizeVertex( ProcessVertex( i ) ); }\n}\nPS\n{\n#include "common/pixel.hlsl"\n${pixel}\n}\n`;

const pathIn = (uri: string) => pathOf(uri).replace('/project/', '');

/** A fixture with the language service. Besides `$0`, the text may mark the expected ranges as «this». */
export async function editor(contents: string | Record<string, string>, settings = {}) {
  const marked = typeof contents === 'string' ? { 'Test.shader': contents } : contents;
  const expected: string[] = [];
  for (const [path, text] of Object.entries(marked)) {
    for (const [line, content] of text.replace('$0', '').split('\n').entries()) {
      for (const { 1: inside, index } of content.matchAll(/«([^»]*)»/g)) {
        expected.push(`${path}:${line}:${content.slice(0, index).replace(/[«»]/g, '').length} ${inside}`);
      }
    }
  }
  const opened = await fixture(
    Object.fromEntries(Object.entries(marked).map(([path, text]) => [path, text.replace(/[«»]/g, '')])),
    settings,
  );
  const { workspace, uri, position, file } = opened;
  const service = new LanguageService(workspace);
  const scope = workspace.searchScope(file);
  if (scope) finish(workspace.index.build(scope));

  const textAt = (location) => {
    const source = workspace.source(location.uri ?? uri)!;
    return source.text.slice(source.offsetAt(location.range.start), source.offsetAt(location.range.end));
  };
  return {
    ...opened,
    service,
    textAt,
    /** The locations must be exactly the marked ones. */
    assertMarked(locations) {
      const found = locations.map(
        (each) =>
          `${pathIn(each.uri ?? uri)}:${each.range.start.line}:${each.range.start.character} ${textAt(each)}`,
      );
      assert.deepEqual(found.sort(), expected.sort());
    },
    /** Best first, as an editor would sort them. */
    completions: () =>
      (service.completion(uri, position)?.items ?? []).toSorted((a, b) =>
        a.sortText!.localeCompare(b.sortText!),
      ),
    hover: () => (service.hover(uri, position)?.contents as { value: string } | undefined)?.value ?? '',
    diagnostics(of = uri, options = {}) {
      const found = finish(service.diagnostics(of, options));
      assertFixesCure(workspace, workspace.source(of), found);
      return found;
    },
    /** Applies the edits as unsaved text, and gives the new text of the file with the cursor. */
    apply({ changes }) {
      for (const [target, edits] of Object.entries(changes)) {
        workspace.setText(
          target,
          TextDocument.applyEdits(TextDocument.create(target, '', 0, workspace.source(target)!.text), edits),
        );
      }
      return workspace.source(uri)!.text;
    },
  };
}
