import type { ScriptApi } from '../../shader/engine';

const VALUE = 'Float|Int|Integer|Color|Vector|Matrix|Texture|Buffer|ConstantBuffer|Property';
const ACCESS = `(Set|Get|Has)(${VALUE})(s|Array|Offset|Scale)?`;
const GLOBAL_ACCESS = `(Set|Get)(Global|Compute|RayTracing)(${VALUE})(s|Array|Param|Params|ArrayParam)?`;

/** The properties and keywords of Standard, of the default sprite, UI and particle shaders, and of URP's Lit. */
const STOCK_NAMES =
  '_AlphaTex _BaseColor _BaseMap _BumpMap _BumpScale _Color _ColorMask _Cull _Cutoff _DetailAlbedoMap _DetailMask ' +
  '_DetailNormalMap _DetailNormalMapScale _DstBlend _EmissionColor _EmissionMap _GlossMapScale _Glossiness ' +
  '_GlossyReflections _InvFade _MainTex _Metallic _MetallicGlossMap _Mode _OcclusionMap _OcclusionStrength _Parallax ' +
  '_ParallaxMap _Smoothness _SpecColor _SpecGlossMap _SpecularHighlights _SrcBlend _Stencil _StencilComp _StencilOp ' +
  '_StencilReadMask _StencilWriteMask _Surface _TintColor _UVSec _ZWrite ' +
  '_ALPHABLEND_ON _ALPHAPREMULTIPLY_ON _ALPHATEST_ON _EMISSION _METALLICGLOSSMAP _NORMALMAP _PARALLAXMAP';

export const SCRIPT_API: ScriptApi = {
  calls: [
    { pattern: /^Shader\.Find$/, kinds: ['shader'] },
    { pattern: /\.(FindKernel|HasKernel)$/, kinds: ['kernel'] },
    {
      pattern:
        /(\.(En|Dis)able(Shader)?Keyword|\.IsKeywordEnabled|\.(Set|Find|Local|Global)Keyword|^GlobalKeyword\.Create)$/,
      kinds: ['keyword'],
    },
    { pattern: /Keyword(Enabled)?$/, kinds: ['keyword'], isDoubtful: true },
    // These have `SetFloat` too, for names that are not a shader's.
    {
      pattern: /^(Animator|PlayerPrefs|EditorPrefs|SessionState|AudioMixer|VisualEffect|VFXEventAttribute)\./,
      kinds: [],
    },
    {
      pattern: new RegExp(
        `^(Material|MaterialPropertyBlock|ComputeShader|RayTracingShader)\\.(${ACCESS}|SetBool)$`,
      ),
      kinds: ['material'],
    },
    {
      pattern: new RegExp(`\\.(${GLOBAL_ACCESS}|PropertyToID|FindPropertyIndex)$|^\\?\\.(Set|Get)Color$`),
      kinds: ['material'],
    },
    { pattern: new RegExp(`\\.(${ACCESS}|SetBool|FindProperty)$`), kinds: ['material'], isDoubtful: true },
  ],
  memberTypes: {
    material: 'Material',
    materials: 'Material',
    sharedMaterial: 'Material',
    sharedMaterials: 'Material',
    skybox: 'Material',
    animator: 'Animator',
  },
  shorthands: [
    { member: 'color', pattern: /^(Material|\?)\.color$/, name: '_Color', attribute: 'MainColor' },
    {
      member: 'mainTexture',
      pattern: /^(Material|\?)\.mainTexture(Offset|Scale)?$/,
      name: '_MainTex',
      attribute: 'MainTexture',
    },
  ],
  stockNames: new Set(STOCK_NAMES.split(' ')),
  sceneEndings: ['.unity', '.prefab', '.asset', '.controller'],
  graphEndings: ['.shadergraph', '.shadersubgraph', '.vfx'],
};
