import { type PreviewContext, PreviewError } from '../../shader/preview';
import type { UnityModel } from '../structure';
import { findMaterials } from './assets/materials';
import { materialKeywords } from './keywords';
import { expandPass, type ProgramPass } from './passes/expand';

/** The passes made from the shader's surface programs and fixed-function passes, as one HLSL text. */
export function generatedCode(model: UnityModel, context: PreviewContext): string | undefined {
  const written = model.subShaders.flatMap(({ passes }) => [...passes.entries()]);
  try {
    const variant = context.imply(
      materialKeywords(model, findMaterials(model, context).chosen, context.choices),
    );
    const passes = written.flatMap(([index, pass]) =>
      pass.kind === 'pass' && !pass.isGlsl
        ? expandPass({ pass, owner: model }, index, variant, context).passes
        : [],
    );
    return passes.flatMap(listing).join('\n') || undefined;
  } catch (error) {
    if (error instanceof PreviewError) return `// No code can be generated. ${error.message}\n`;
    throw error;
  }
}

function listing({ label, generated, program }: ProgramPass): string[] {
  if (!generated) return [];
  const defines = Object.entries(generated.defines ?? {}).map(([name, value]) => `#define ${name} ${value}`);
  const own = program.surface ? ["// The shader's own code comes here."] : [];
  return [[`// ---- ${label} ----`, ...defines, ...own, generated.file.text].join('\n')];
}
