/** Material values that Unity itself reads or fills by name, though nothing in the shader's text shows it. */
import type { CompileInput, Program } from '../../hlsl/program';
import type { Project } from '../../shader/engine';
import { isTexture } from '../../shader/model';
import { PreviewError } from '../../shader/preview';
import { finish, type Task } from '../../text/task';
import { hasAttribute } from '../preview/controls';
import { EFFECT_INPUTS, guessKind } from '../preview/kind';
import { resolvePasses, withFallbacks } from '../preview/passes/links';
import { stockCasterOf } from '../preview/passes/stock';
import { chooseSubShader } from '../preview/passes/subshader';
import { tagOf, type UnityModel } from '../structure';
import { SCRIPT_API } from '../vocabulary/script-calls';

/** What each of Unity's shadow casters cuts its shadow by. */
const CASTER_VALUES: Readonly<Record<string, readonly string[]>> = {
  cutoutCaster: ['_MainTex', '_Color', '_Cutoff'],
  urpCaster: ['_BaseMap', '_BaseColor', '_Cutoff'],
};

export function roleOfValue(model: UnityModel, name: string, project: Project): string | undefined {
  const property = model.properties.find((each) => each.name === name);
  if (property && isTexture(property.type) && hasAttribute(property, 'perrendererdata'))
    return 'per-renderer texture';
  const kind = EFFECT_INPUTS.includes(name) ? kindOf(model, project) : undefined;
  if (kind === 'effect') return 'input of an image effect';
  if (kind === 'sprite' && name === '_MainTex') return 'picture of a sprite';
  const lender = stockLenderReading(model, name, project);
  return lender && `value of the pass from "${lender}"`;
}

function kindOf(model: UnityModel, project: Project) {
  function* compile(input: CompileInput): Task<Program> {
    yield;
    return project.compile(input);
  }
  const variant = { keywords: [], implied: [], headers: 'library', colorSpace: 'linear' } as const;
  try {
    return finish(guessKind(model, chooseSubShader(model, { project }), { variant, compile }));
  } catch (error) {
    if (error instanceof PreviewError) return undefined;
    throw error;
  }
}

/** One of Unity's own shaders that lends the shader a pass which may read the value. */
function stockLenderReading(model: UnityModel, name: string, project: Project): string | undefined {
  const casterReads = (shader: string) => CASTER_VALUES[stockCasterOf(shader) ?? '']?.includes(name);
  const isStock = SCRIPT_API.stockNames.has(name);
  const resolved = model.subShaders.map((subShader) => resolvePasses(subShader, model, { project }));
  const used = resolved.flatMap(({ missing }) => missing);
  const isCaster = (pass: string) => /^(shadow)?caster$/i.test(pass);
  const reader = used.find(({ shader, pass }) => (isCaster(pass) ? casterReads(shader) : isStock));
  if (reader) return reader.shader;

  const castsShadow =
    used.some(({ pass }) => isCaster(pass)) ||
    resolved
      .flatMap(({ passes }) => passes)
      .some(
        ({ pass }) =>
          tagOf(pass.tags, 'lightmode') === 'shadowcaster' ||
          (pass.kind === 'pass' && pass.program?.surface?.options.has('addshadow')),
      );
  const own = [...withFallbacks(model, { project })].filter(({ file }) => file.origin === 'user');
  const fallback = own.at(-1)?.fallback?.name;
  if (fallback === undefined) return undefined;
  const drawsAll = own.every(({ subShaders }) => subShaders.length === 0);
  return (drawsAll ? isStock : !castsShadow && casterReads(fallback)) ? fallback : undefined;
}
