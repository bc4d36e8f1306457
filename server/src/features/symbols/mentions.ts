/** Places that name a symbol without being its identifier. */
import type { FunctionSymbol } from '../../hlsl/symbols';
import { LIGHTING, lightingModelsOf } from '../../shader/lighting-functions';
import { tokensOf } from '../code/tokens';
import type { TokenInCode } from './ambiguity';

/** For a surface pragma's lighting model, or the string of `[patchconstantfunc("Name")]`. */
export function functionsNamedAt({ code: { program, segment }, index }: TokenInCode): FunctionSymbol[] {
  const tokens = tokensOf(segment);
  const { text = '', start } = tokens[index] ?? {};
  const name =
    tokens[index - 2]?.text === 'patchconstantfunc'
      ? text.slice(1, -1)
      : lightingModelsOf(program).some((model) => model.file === segment.file && model.start === start) &&
        LIGHTING + text;
  return name ? program.lookup(name).filter((each) => each.kind === 'function') : [];
}
