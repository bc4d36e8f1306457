/** Which passes a surface shader's options ask for, and what each of them does. */
import { optionValue, type SurfacePragma } from '../../structure';
import { FOG_KEYWORDS } from '../../vocabulary/shortcuts';

export type LightMode = 'ForwardBase' | 'ForwardAdd' | 'ShadowCaster';

export interface PassKind {
  readonly lightMode: LightMode;
  readonly hasAmbient: boolean;
  readonly hasShadows: boolean;
  readonly hasFog: boolean;
  readonly defines: Readonly<Record<string, string>>;
  /** The engine's keywords that the pass has variants for. */
  readonly keywords: readonly string[];
  /** They override the SubShader's. */
  readonly states: {
    readonly blend?: readonly [source: string, destination: string];
    readonly zWrite?: boolean;
    readonly colorMask?: 'RGB';
  };
}

type Transparency = 'opaque' | 'fade' | 'premultiplied' | 'additive';

export function transparencyOf(pragma: SurfacePragma): Transparency {
  if (pragma.options.has('decal')) return optionValue(pragma, 'decal') === 'add' ? 'additive' : 'fade';
  if (!pragma.options.has('alpha')) return 'opaque';
  const mode = optionValue(pragma, 'alpha') ?? 'auto';
  // `auto` keeps the reflections of physically based models, and fades the others.
  const premultiplies =
    mode === 'premul' || (mode === 'auto' && pragma.lightingModel?.name.startsWith('Standard'));
  return premultiplies ? 'premultiplied' : 'fade';
}

const BLENDING: Record<Transparency, { source: string; destination?: string; define?: string }> = {
  opaque: { source: 'One' },
  fade: { source: 'SrcAlpha', destination: 'OneMinusSrcAlpha', define: '_ALPHABLEND_ON' },
  premultiplied: { source: 'One', destination: 'OneMinusSrcAlpha', define: '_ALPHAPREMULTIPLY_ON' },
  additive: { source: 'One', destination: 'One' },
};

export function passKinds(pragma: SurfacePragma): PassKind[] {
  const { options } = pragma;
  const { source, destination, define } = BLENDING[transparencyOf(pragma)];
  const isOpaque = transparencyOf(pragma) === 'opaque';
  const addsLights = !options.has('noforwardadd');
  const hasShadows = isOpaque && !options.has('noshadow');
  // A finalcolor function takes over the fog.
  const hasFog = !options.has('nofog') && !options.has('finalcolor');
  const fogKeywords = hasFog ? FOG_KEYWORDS : [];
  const mask = isOpaque && !options.has('alphatest') ? {} : ({ colorMask: 'RGB' } as const);
  const defines = (pass: string) => ({ [pass]: '1', ...(define && { [define]: '1' }) });
  const unlit = { hasAmbient: false, hasShadows: false };

  const base: PassKind = {
    lightMode: 'ForwardBase',
    hasAmbient: !options.has('noambient'),
    hasShadows,
    hasFog,
    defines: defines('UNITY_PASS_FORWARDBASE'),
    keywords: [
      'DIRECTIONAL',
      ...(options.has('noambient') ? [] : ['LIGHTPROBE_SH']),
      ...(hasShadows ? ['SHADOWS_SCREEN'] : []),
      ...(addsLights || options.has('novertexlights') ? [] : ['VERTEXLIGHT_ON']),
      ...fogKeywords,
    ],
    states: destination ? { blend: [source, destination], zWrite: false, ...mask } : mask,
  };
  const add: PassKind = {
    ...unlit,
    lightMode: 'ForwardAdd',
    hasFog,
    defines: defines('UNITY_PASS_FORWARDADD'),
    keywords: ['POINT', ...fogKeywords],
    states: { blend: [source, 'One'], zWrite: false, ...mask },
  };
  const caster: PassKind = {
    ...unlit,
    lightMode: 'ShadowCaster',
    hasFog: false,
    defines: defines('UNITY_PASS_SHADOWCASTER'),
    keywords: ['SHADOWS_DEPTH'],
    states: { blend: ['One', 'Zero'], zWrite: true },
  };
  return [base, ...(addsLights ? [add] : []), ...(options.has('addshadow') ? [caster] : [])];
}
