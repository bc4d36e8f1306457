import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { useEditor, type Editor } from './support/launch';
import { isNear, onePixel } from './support/picture';
import { flatShader, GAMMA_PROJECT } from './support/shaders';
import { eventually } from './support/wait';

const PAINT = flatShader('Paint', {
  properties: `_Level ("Level", Range(0, 1)) = 1
        _MainTex ("Art", 2D) = "white" {}
        [Toggle(_SWAP)] _Swap ("Swap", Float) = 0`,
  declarations: '#pragma shader_feature _SWAP\n float _Level; sampler2D _MainTex;',
  body: `float3 color = tex2D(_MainTex, i.uv).rgb * _Level;
                #ifdef _SWAP
                color = color.bgr;
                #endif
                return float4(color, 1);`,
});

const files = {
  ...GAMMA_PROJECT,
  'Assets/Old/Paint.shader': PAINT,
  'Assets/Old/Rust.png': onePixel([200, 100, 0]),
  'Assets/Numbers.shader': flatShader('Numbers', {
    properties: '_Big ("Big", Float) = 12345.678\n _Far ("Far", Vector) = (100009, 0.0004, -12345.678, 1)',
    declarations: `float _Big; float4 _Far;${'\n'.repeat(60)}`,
    body: `float tiny = _Far.y;
                float big = _Far.x;
                uint bits = 4294967295u - (uint)_Far.w;
                float2 place = i.uv;
                return float4(place, 0, 1);`,
  }),
  'Assets/Fill.compute': `#pragma kernel Fill
RWTexture2D<float2> Result;
[numthreads(8, 8, 1)] void Fill(uint3 id : SV_DispatchThreadID) { Result[id.xy] = float2(id.x / 256.0, 0.0004); }
`,
};

describe('choices, numbers and first steps in a small window', function () {
  let code: Editor;
  useEditor(this, { files, size: { width: 1000, height: 640 } }, (editor) => (code = editor));
  const onDisk = (name: string) => path.join(code.workspace, name);
  const previewTab = (title: string) => code.page.locator('.tab', { hasText: title }).waitFor();
  const chip = () => code.panel.frame.locator('.chip.probe');
  const chipSays = (pattern: RegExp) =>
    eventually(async () => assert.match(await chip().innerText(), pattern));

  it('writes a new shader under Assets, and says that it is compiling until its picture is there', async () => {
    await code.command('Sconce: New Shader');
    await code.pick('Standard Surface');
    await code.page.locator('.quick-input-message', { hasText: 'in Assets' }).waitFor();
    await code.answer('Fresh');
    await code.panel.frame.getByText('Compiling Fresh.shader').waitFor();
    await code.panel.drawn();
    assert.ok(existsSync(onDisk('Assets/Fresh.shader')));
    assert.equal(await code.panel.frame.getByText('Compiling').count(), 0);
  });

  it('shows the trace of a click while the inspector is off', async () => {
    const inspectorSwitch = code.panel.frame.getByRole('button', { name: 'Inspector' });
    await inspectorSwitch.click();
    await code.panel.frame.locator('.inspector').waitFor({ state: 'detached' });
    await code.panel.click([0.5, 0.5]);
    await code.panel.frame.getByRole('button', { name: /Albedo = / }).waitFor();
    await inspectorSwitch.click();
  });

  it('shows every digit in a field, and brings the values of a clicked pixel into sight', async () => {
    const { panel } = code;
    await code.open('Numbers.shader');
    await panel.drawn();
    assert.equal(await panel.field('Big').inputValue(), '12345.678');
    assert.ok(await panel.field('Far Z').evaluate((field) => field.scrollWidth <= field.clientWidth));
    await panel.frame.locator('.inspector').evaluate((inspector) => inspector.scrollTo(0, 1000));
    await panel.click([0.5, 0.55]);
    await eventually(async () => assert.equal(await code.annotationOf('float big'), 'big = 100009'));
    const line = await panel.frame.getByRole('button', { name: /^tiny = 0\.0004/ }).boundingBox();
    const inspector = await panel.frame.locator('.inspector').boundingBox();
    assert.ok(line.y >= inspector.y && line.y + line.height <= inspector.y + inspector.height);
  });

  it('keeps the probed point when the value bar opens, and reads each value as its type', async () => {
    const crosshair = () => code.panel.frame.locator('.crosshair').boundingBox();
    const before = await crosshair();
    const [, pixel, place] = /^(Pixel \d+, \d+): ([\d.]+, [\d.]+), 0, 1$/.exec(
      (await chip().innerText()).trim(),
    );
    await code.cursorAt('float2 pl|ace');
    await code.press('Shift+Alt+v');
    await chipSays(new RegExp(`^${pixel}: ${place}\\s*$`));
    assert.deepEqual(await crosshair(), before);
    await code.cursorAt('float ti|ny');
    await chipSays(/: 0\.0004\s*$/);
    await code.cursorAt('uint bi|ts');
    await chipSays(/: 4294967294\s*$/);
  });

  it('ends the probe with Escape in the editor', async () => {
    await code.editor.locator('.monaco-editor.focused').waitFor();
    await code.press('Escape');
    await chip().waitFor({ state: 'detached' });
  });

  it('says that the pin is why the value view does not follow, and unpins from there', async () => {
    await code.panel.field('Lock to this shader').click();
    await previewTab('[Preview] Numbers.shader');
    await code.open('Fill.compute');
    await code.panel.frame.getByText(/pinned to Numbers\.shader.*Fill\.compute/).waitFor();
    await code.panel.shows((picture) => assert.equal(picture.find(isNear([255, 255, 255])).share, 0));
    await code.panel.frame.getByRole('button', { name: 'Unpin' }).click();
    await previewTab('Preview Fill.compute');
    await code.panel.frame.getByRole('button', { name: /^Value view/ }).click();
    await code.panel.frame.locator('.value-bar').waitFor({ state: 'detached' });
  });

  it('reads what a kernel wrote', async () => {
    await code.panel.drawn();
    await code.panel.click([0.5, 0.5]);
    await chipSays(/^Result\[12\d, 12\d\]: 0\.[45]\d*, 0\.0004\s*$/);
  });

  it('keeps values, a texture, a keyword and the pin when the shader is renamed', async () => {
    const { panel } = code;
    await code.open('Paint.shader');
    await panel.field('Art: None').click();
    await code.pick('Rust.png');
    await panel.field('Level value').fill('0.5');
    await panel.field('Swap').click();
    await panel.showsColor([0, 50, 100]);
    await panel.field('Lock to this shader').click();
    await code.page.locator('.explorer-folders-view').getByText('Paint.shader').click();
    await code.press('F2');
    await code.page.locator('.explorer-folders-view input').fill('Coat.shader');
    await code.press('Enter');
    await previewTab('[Preview] Coat.shader');
    await code.reload();
    await panel.showsColor([0, 50, 100]);
  });

  it('follows a folder that another program moves, and gives a new file of the old name nothing', async () => {
    renameSync(onDisk('Assets/Old'), onDisk('Assets/New'));
    renameSync(onDisk('Assets/New/Coat.shader'), onDisk('Assets/New/Glaze.shader'));
    mkdirSync(onDisk('Assets/Old'));
    writeFileSync(onDisk('Assets/Old/Coat.shader'), PAINT);
    await previewTab('[Preview] Glaze.shader');
    await code.panel.field('Level value').fill('1');
    await code.panel.showsColor([0, 100, 200]);
    await code.open('Coat.shader');
    await code.panel.field('Lock to this shader').click();
    await code.panel.showsColor([255, 255, 255]);
    assert.equal(await code.panel.field('Swap').isChecked(), false);
  });

  it('follows the defaults once values are written to them', async () => {
    await code.open('Glaze.shader');
    await code.panel.showsColor([0, 100, 200]);
    await code.panel.field('Level value').fill('0.5');
    await code.panel.field('Write values to defaults').click();
    await code.showsText(/= 0\.5/);
    await code.page.locator('.notification-toast', { hasText: 'cannot hold _MainTex' }).waitFor();
    await code.command('Notifications: Clear All Notifications');
    await code.replace('= 0.5', '= 0.25');
    await code.panel.showsColor([0, 25, 50]);
    await code.replace('Float) = 1', 'Float) = 0');
    await code.panel.showsColor([50, 25, 0]);
    await code.press('ControlOrMeta+s');
  });

  async function previewUntitled() {
    await code.command('View: Focus First Editor Group');
    await code.command('File: New Untitled Text File');
    await code.opened('Untitled-1');
    await code.command('Change Language Mode');
    await code.pick('ShaderLab');
    await code.paste(PAINT);
    await previewTab('Preview Untitled-1');
    await code.panel.showsColor([255, 255, 255]);
  }

  it("takes an untitled shader's values along when it is first saved, and leaves none for the next", async () => {
    await previewUntitled();
    await code.panel.field('Level value').fill('0');
    await code.panel.showsColor([0, 0, 0]);
    await code.editor.locator('.tab.active').click();
    await code.press('ControlOrMeta+s');
    await code.saveAs(onDisk('Assets/Saved.shader'));
    await previewTab('Preview Saved.shader');
    await code.panel.field('Reset Level').waitFor();
    await code.panel.showsColor([0, 0, 0]);
    await previewUntitled();
    await code.command('View: Revert and Close Editor');
  });

  it('offers the typed name in the save dialog of a window without a folder', async () => {
    const loaded = code.page.waitForEvent('load');
    await code.command('Close Workspace');
    await loaded;
    await code.ready();
    await code.command('Sconce: New Shader');
    await code.pick('Unlit');
    await code.answer('Loose Paint');
    await code.page.locator('.quick-input-title', { hasText: 'Save the New Shader' }).waitFor();
    const box = code.page.locator('.quick-input-widget input[type=text]');
    await eventually(async () => assert.match(await box.inputValue(), /Loose Paint\.shader$/));
    await code.saveAs(onDisk('Loose Paint.shader'));
    await code.panel.drawn();
    assert.match(readFileSync(onDisk('Loose Paint.shader'), 'utf8'), /Shader ".*Loose Paint"/);
  });
});
