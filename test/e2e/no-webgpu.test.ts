import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { hostTarget } from '../../scripts/setup/dawn.mjs';
import { isRunning } from '../support/processes';
import { gpuProcessesOf } from './support/gpu-process';
import { useEditor, type Editor } from './support/launch';
import { isNear, onePixel, Picture } from './support/picture';
import { flatShader, GAMMA_PROJECT } from './support/shaders';
import { eventually } from './support/wait';

const files = {
  ...GAMMA_PROJECT,
  'Assets/Paint.shader': flatShader('Paint', {
    properties: '_Level ("Level", Range(0, 1)) = 1 _MainTex ("Art", 2D) = "white" {}',
    declarations: 'float _Level; sampler2D _MainTex;',
    body: `float quarter = _Level / 4 + frac(_Time.y) / 1000000;
                float3 color = tex2D(_MainTex, i.uv).rgb * quarter * 4;
                return float4(color, 1);`,
  }),
  'Assets/Corner.shader': flatShader('Corner', { body: 'return float4(step(0.5, i.uv), 0, 1);' }),
  'Assets/Bits.compute': `#pragma kernel Fill
RWStructuredBuffer<float> Values;
[numthreads(8, 1, 1)] void Fill(uint3 id : SV_DispatchThreadID)
{
    Values[id.x] = id.x == 3 ? asfloat(0x7f7ffffd + id.x) : id.x * id.x;
}
`,
  'Assets/Wide.compute': `#pragma kernel Fill
RWTexture2D<uint> Result;
[numthreads(8, 8, 1)] void Fill(uint3 id : SV_DispatchThreadID) { Result[id.xy] = 4294967295u; }
`,
  'Assets/Rust.png': onePixel([200, 100, 0]),
};

describe('the platform package in a window without WebGPU', function () {
  let code: Editor;
  useEditor(
    this,
    { files, gpu: false, target: hostTarget, size: { width: 1200, height: 760 } },
    (editor) => (code = editor),
  );
  const runningProcess = () =>
    eventually(async () => {
      const running = gpuProcessesOf(code).filter(isRunning);
      assert.equal(running.length, 1);
      return running[0];
    });
  const killProcess = async () => {
    const id = await runningProcess();
    process.kill(id, 'SIGKILL');
    await eventually(async () => assert.ok(!isRunning(id)));
  };

  it('draws, and follows the inspector', async () => {
    await code.open('Paint.shader');
    await code.command('Sconce: Open Preview to the Side');
    await code.panel.showsColor([255, 255, 255]);
    assert.equal(await code.panel.evaluate(() => navigator.gpu.requestAdapter()), null);
    await code.panel.field('Level').fill('0.5');
    await code.panel.showsColor([128, 128, 128]);
  });

  it('reads a texture, shows its thumbnail, and follows it on disk', async () => {
    await code.panel.field('Art: None').click();
    await code.pick('Rust.png');
    await code.panel.showsColor([100, 50, 0]);
    writeFileSync(path.join(code.workspace, 'Assets/Rust.png'), onePixel([200, 0, 100]));
    await code.panel.showsColor([100, 0, 50]);
    const thumbnail = code.panel.field('Art: Rust.png').locator('canvas');
    await eventually(async () =>
      assert.deepEqual(new Picture(await thumbnail.screenshot()).at(0.5, 0.5), [200, 0, 100]),
    );
  });

  it('draws the value at the cursor', async () => {
    await code.cursorAt('* quar|ter');
    await code.press('Shift+Alt+v');
    await code.panel.showsColor([32, 32, 32]);
    await code.press('Shift+Alt+v');
    await code.panel.showsColor([100, 0, 50]);
  });

  it('probes a pixel', async () => {
    await code.panel.click([0.5, 0.5]);
    await eventually(async () => assert.equal(await code.annotationOf('float quarter'), 'quarter = 0.125'));
    await code.panel.frame.getByText(/^Pixel \d+, \d+: 0\.3922, 0, 0\.1961, 1$/).waitFor();
    await code.panel.viewport.press('Escape');
  });

  it('saves the picture as a PNG', async () => {
    await code.panel.field('Save as PNG').click();
    await code.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    const file = path.join(code.workspace, 'Assets/Paint preview.png');
    await eventually(async () =>
      assert.ok(isNear([100, 0, 50])(new Picture(readFileSync(file)).at(0.5, 0.5))),
    );
  });

  it('orbits', async () => {
    const covered = (picture: Picture) => picture.find(isNear([100, 0, 50])).share;
    const facing = covered(await code.panel.picture());
    await code.panel.drag([0.4, 0.5], [0.75, 0.5]);
    await code.panel.shows((picture) =>
      assert.ok(covered(picture) > 0.02 && covered(picture) < 0.8 * facing),
    );
    await code.panel.field('Reset the camera').click();
  });

  it('restarts a process that dies while playing, and says so', async () => {
    await code.panel.field('Play').click();
    await killProcess();
    await code.panel.frame
      .getByRole('status')
      .getByText(/GPU process died.*restarted/)
      .waitFor();
    await code.panel.field('Level').fill('1');
    await code.panel.showsColor([200, 0, 100]);
    await code.panel.field('Pause').click();
  });

  it('pauses when it keeps dying, and takes changes until Retry', async () => {
    for (let deaths = 1; deaths < 4; deaths++) await killProcess();
    await code.panel.frame
      .getByRole('alert')
      .getByText(/keeps dying/)
      .waitFor();
    assert.deepEqual(gpuProcessesOf(code).map(isRunning), [false, false, false, false]);
    await code.panel.field('Level').fill('0.5');
    await code.panel.frame.getByRole('button', { name: 'Retry' }).click();
    await code.panel.showsColor([100, 0, 50]);
  });

  it('follows the editor to another shader, and shows it the right way up', async () => {
    await code.open('Corner.shader');
    await code.panel.showsColor([0, 255, 0], [0.4, 0.3]);
    await code.panel.showsColor([255, 0, 0], [0.6, 0.7]);
  });

  it("shows a kernel's buffer, with numbers that JSON lacks", async () => {
    await code.open('Bits.compute');
    await code.panel.frame.getByRole('row', { name: '7 49', exact: true }).waitFor();
    await code.panel.frame.getByRole('row', { name: '3 Infinity', exact: true }).waitFor();
  });

  it("reads a texel of a kernel's picture", async () => {
    await code.open('Wide.compute');
    await code.page.locator('.tab', { hasText: 'Preview Wide.compute' }).waitFor();
    await code.panel.drawn();
    await code.panel.click([0.5, 0.5]);
    await code.panel.frame.getByText(/^Result\[\d+, \d+\]: 4294967295$/).waitFor();
  });

  it('ends the process with the panel', async () => {
    const id = await runningProcess();
    await code.page.getByRole('tab', { name: /^Preview/ }).click({ button: 'middle' });
    await eventually(async () => assert.ok(!isRunning(id)));
  });
});
