import type { ColorSpace } from '../../../renderer/src/plan';
import type { Engine, Project } from '../shader/engine';
import type { SourceFile } from '../text/source';
import { glossary } from './assist/glossary';
import { roleOf } from './assist/roles';
import { textAt } from './includes/folders';
import { installationOf, projectRootOf } from './includes/installation';
import { headerFor } from './includes/public-headers';
import { includeRoots } from './includes/resolver';
import { opensWithShader, readModel } from './model';
import { unityPreview } from './preview';
import { MATERIAL_FORMAT } from './preview/assets/material-file';
import { UNITY_RULES } from './rules';
import { loadShaderLab } from './syntax/parser';
import { SCRIPT_API } from './vocabulary/script-calls';

const UNITY_ENDINGS = /\.(?:compute|raytrace|cginc|cg)$/i;
const UNITY_CODE =
  /\b(?:CG|HLSL)(?:PROGRAM|INCLUDE)\b|\.cginc"|"Packages\/|#pragma kernel|\bUNITY_[A-Z]|\bunity_[A-Z]/;

function claims(file: SourceFile, project: Project): number {
  if (UNITY_ENDINGS.test(file.uri) || opensWithShader(file)) return 1;
  if (UNITY_CODE.test(file.text)) return 0.8;
  const root = projectRootOf(file.uri, project);
  // s&box projects have an Assets folder too, so that alone says little.
  return root && project.locate(root, 'ProjectSettings/ProjectVersion.txt') ? 0.6 : 0.1;
}

function colorSpace(uri: string, project: Project): ColorSpace {
  const settings = textAt(project, projectRootOf(uri, project), 'ProjectSettings/ProjectSettings.asset');
  return /^\s*m_ActiveColorSpace: *0\b/m.test(settings ?? '') ? 'gamma' : 'linear';
}

export const unityEngine: Engine = {
  id: 'unity',
  rules: UNITY_RULES,
  preview: unityPreview,
  materials: MATERIAL_FORMAT,
  scripts: SCRIPT_API,
  reservedNames: /^(SHADER_(API|STAGE|TARGET|AVAILABLE|REQUIRE)|UNITY_|sconce_)/,
  load: loadShaderLab,
  claims,
  projectRoot: projectRootOf,
  shaderFolders: { readFrom: /^\/(?:Assets|Packages\/[^/]+)(?:\/|$)/, usualPath: ['Assets'] },
  colorSpace,
  projectFaults: (uri, project) => installationOf(uri, project).faults,
  read: readModel,
  includeRoots,
  headerFor,
  roleOf,
  glossary,
};
