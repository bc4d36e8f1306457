import type { Program } from '../../hlsl/program';

/** These files are the body of a pass, and rely on what its shader declares. */
const PASS_FILE = /\/Editor\/|Pass\.hlsl$|\/Shaders\/(Utils|Particles)\/|\/Particles\.hlsl$/;

/** The built-in pipeline and the scriptable ones declare the same names, so their headers are never mixed. */
export function headerFor(path: string, { includes }: Program): string | undefined {
  const readsFrom = (folder: RegExp) => includes.some(({ target }) => target && folder.test(target.uri));
  const usesPackages = readsFrom(/\/com\.unity\.render-pipelines\./i);
  const isOffered = path.startsWith('Packages/')
    ? (usesPackages || !readsFrom(/\/CGIncludes\//i)) && !PASS_FILE.test(path)
    : path.startsWith('CGIncludes/') && !usesPackages;
  return isOffered ? path.replace(/^CGIncludes\//, '') : undefined;
}
