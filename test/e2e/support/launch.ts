import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { ensureBrowser } from '../../../scripts/setup/browser.mjs';
import { installExtension, startCodeServer, workspaceAddress } from '../../../scripts/setup/code-server.mjs';
import { root } from '../../../scripts/setup/run.mjs';
import { vsixPath } from '../../../scripts/setup/vsix.mjs';
import { PATIENCE_MS } from './wait';
import { Workbench } from './workbench';

/** With fewer than these four on Linux, WebGPU works and its canvas stays blank. */
const SOFTWARE_WEBGPU =
  process.platform === 'linux'
    ? [
        '--enable-unsafe-webgpu',
        '--enable-features=Vulkan',
        '--use-vulkan=swiftshader',
        '--use-angle=swiftshader',
      ]
    : ['--enable-unsafe-webgpu'];

/** None of these may change what a key does in the text: tests type with the settings that users have. */
const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'chat.commandCenter.enabled': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.find.seedSearchStringFromSelection': 'never',
  'files.autoSave': 'off',
  'git.enabled': false,
};

export interface LaunchOptions {
  /** A folder that the workspace starts as a copy of. */
  copy?: string;
  /** More files of the workspace, by relative path. */
  files?: Record<string, string | Uint8Array>;
  /** For files that must name the workspace's own path. */
  prepare?: (workspace: string) => void;
  settings?: Record<string, unknown>;
  /** Unpacked extensions to install beside Sconce: their files, by folder name. */
  extensions?: Record<string, Record<string, string>>;
  gpu?: boolean;
  /** The platform package to install in place of the universal one. */
  target?: string;
  trusted?: boolean;
  size?: { width: number; height: number };
}

function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  mkdirSync(folder, { recursive: true });
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), contents);
  }
}

/** Real VS Code with the packaged extension installed, in a profile and a workspace of its own. */
export async function launch({
  copy,
  files = {},
  prepare,
  settings,
  extensions = {},
  gpu = true,
  target,
  trusted = true,
  size,
}: LaunchOptions = {}) {
  const home = realpathSync(mkdtempSync(path.join(tmpdir(), 'sconce-')));
  const [profile, workspace] = [path.join(home, 'p'), path.join(home, 'Game')];
  const cleanUps: (() => unknown)[] = [() => rmSync(home, { recursive: true, force: true, maxRetries: 5 })];
  const close = async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  };

  try {
    if (copy) cpSync(path.resolve(root, copy), workspace, { recursive: true });
    writeFiles(workspace, files);
    prepare?.(workspace);
    writeFiles(profile, { 'data/User/settings.json': JSON.stringify({ ...QUIET_SETTINGS, ...settings }) });
    for (const [name, contents] of Object.entries(extensions))
      writeFiles(path.join(profile, 'extensions', name), contents);
    installExtension(profile, vsixPath(target));
    const server = await startCodeServer(profile, [
      '--auth',
      'none',
      ...(trusted ? ['--disable-workspace-trust'] : []),
    ]);
    cleanUps.push(server.stop);

    const browser = await chromium.launch({
      executablePath: ensureBrowser(),
      timeout: PATIENCE_MS,
      args: [
        ...(gpu ? SOFTWARE_WEBGPU : ['--disable-gpu']),
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
    cleanUps.push(() => browser.close());
    // With reduced motion the preview starts paused, so that pictures can be compared.
    const page = await browser.newPage({
      viewport: size ?? { width: 1400, height: 860 },
      reducedMotion: 'reduce',
      locale: 'en-US',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(workspaceAddress(server.url, workspace));
    const workbench = new Workbench(page);
    await workbench.ready();
    return Object.assign(workbench, { workspace, profile, close });
  } catch (error) {
    await close();
    throw error;
  }
}

export type Editor = Awaited<ReturnType<typeof launch>>;

/** One editor for the enclosing `describe`. A failed test leaves a screenshot in `test-results`. */
export function useEditor(suite: Mocha.Suite, options: LaunchOptions, ready: (editor: Editor) => unknown) {
  let editor: Editor | undefined;
  let failed: string | undefined;
  suite.timeout(PATIENCE_MS * 5).slow(PATIENCE_MS);

  before(async () => ready((editor = await launch(options))));
  beforeEach(() => assert.ok(!failed, `The rest of this suite builds on "${failed}", which failed`));
  afterEach(async function () {
    if (this.currentTest.state !== 'failed') return;
    failed = this.currentTest.title;
    await editor?.page.screenshot({
      path: path.join(root, 'test-results', `${this.currentTest.title.replace(/\W+/g, '-')}.png`),
    });
  });
  after(() => editor?.close());
}
