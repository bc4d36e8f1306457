import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { PANEL_COMMANDS } from '../../../client/shared/messages';
import manifest from '../../../package.json';
import { SOURCE_ENDINGS } from '../../../server/src/text/file-endings';

const { commands, keybindings, configuration, menus, walkthroughs, grammars, snippets } =
  manifest.contributes;
const root = path.join(__dirname, '../../..');
const read = (file: string) => readFileSync(path.join(root, file), 'utf8');
const ids = commands.map(({ command }) => command);
const documentedRows = (pattern: RegExp) =>
  read('docs/settings.md')
    .split('\n')
    .filter((line) => pattern.test(line));

describe('the manifest', () => {
  it('has the settings that the manual lists', () => {
    const rows = Object.entries(configuration.properties).map(
      ([name, setting]) =>
        `| \`${name}\` | \`${JSON.stringify(setting.default)}\` | ${setting.markdownDescription} |`,
    );
    assert.deepEqual(documentedRows(/^\| `sconce\./), rows);
  });

  it('has the commands and keys that the manual lists', () => {
    const rows = commands.map(({ command, title }) => {
      const key = keybindings.find((binding) => binding.command === command)?.key;
      return `| ${title} | \`${command}\` | ${key ? `\`${key}\`` : ''} |`;
    });
    assert.deepEqual(documentedRows(/^\| \w.*\| `sconce\./), rows);
  });

  it('declares exactly the commands that the extension registers', () => {
    const sources = readdirSync(path.join(root, 'client/src'), { recursive: true }).filter((file) =>
      file.endsWith('.ts'),
    );
    const registered = sources.flatMap((file) =>
      [...read(`client/src/${file}`).matchAll(/registerCommand\(\s*'(.+?)'/g)].map(([, id]) => id),
    );
    assert.deepEqual(registered.sort(), ids.toSorted());
  });

  it('offers only commands that exist', () => {
    const offered = JSON.stringify([menus, keybindings, walkthroughs]).matchAll(
      /ommand(?:":"|:)(sconce\.\w+)/g,
    );
    const used = [
      ...[...offered].map(([, id]) => id),
      ...PANEL_COMMANDS.filter((id) => id.startsWith('sconce.')),
    ];
    assert.deepEqual(
      used.filter((id) => !ids.includes(id)),
      [],
    );
  });

  it('shows its menus and keys for every file that the server reads, whatever its language id', () => {
    const conditions = [...Object.values(menus).flat(), ...keybindings].flatMap(({ when }) =>
      when?.includes('resourceLangId') ? [when] : [],
    );
    const byName = `(resourceExtname =~ /^\\.(${SOURCE_ENDINGS.map((ending) => ending.slice(1)).join('|')})$/i || `;
    assert.notEqual(conditions.length, 0);
    assert.deepEqual(
      conditions.filter((when) => !when.includes(byName)),
      [],
    );
  });

  it('names only files that exist', () => {
    const pictures = walkthroughs.flatMap(({ steps }) => steps.map(({ media }) => media.image));
    const files = [manifest.icon, ...pictures, ...[...grammars, ...snippets].map((item) => item.path)];
    assert.deepEqual(
      files.filter((file) => !existsSync(path.join(root, file))),
      [],
    );
  });

  it('is packaged with every file of the library, the samples and the templates', async function () {
    this.timeout(60_000);
    const packaged = new Set(await listFiles({ cwd: root, packageManager: PackageManager.None }));
    const needed = ['server/library', 'samples', 'templates']
      .flatMap((folder) => readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile() && entry.name !== 'README.md')
      .map(({ parentPath, name }) => path.relative(root, path.join(parentPath, name)).replaceAll('\\', '/'));
    assert.deepEqual(
      needed.filter((file) => !packaged.has(file)),
      [],
    );
  });

  it('is locked without the address of a registry', () => {
    assert.doesNotMatch(read('package-lock.json'), /"resolved"/);
  });
});
