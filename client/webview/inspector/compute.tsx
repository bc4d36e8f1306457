import { LIMITS } from '../../../renderer/src/limits';
import { formatNumber, type RenderPlan } from '../../../renderer/src/plan';
import type { BufferTable } from '../../../renderer/src/report';
import { changePart, choosePass, resetScene } from '../edits';
import { buffers, report, scene } from '../store';
import { IconButton } from '../ui/buttons';
import { Checkbox, NumberField, Select, VectorField } from '../ui/fields';
import { Row, Section } from '../ui/layout';
import { passOptions } from './effect';

const MAX_GROUPS = 65535;

function Table({ table: { name, length, columns, rows } }: { table: BufferTable }) {
  return (
    <Section title={`Buffer ${name}`}>
      <div class="table" tabIndex={0}>
        <table>
          {rows.length < length && (
            <caption>
              The first {rows.length} of {length} elements
            </caption>
          )}
          <thead>
            <tr>
              {['#', ...columns].map((column) => (
                <th key={column} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                <th scope="row">{index}</th>
                {row.map((cell, column) => (
                  <td key={column}>{cell.map(formatNumber).join(', ')}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Section>
  );
}

export function ComputeSection({ plan }: { plan: RenderPlan }) {
  const { kernel, textureSize, bufferLength, groups, show } = scene.value.compute;
  const textures = report.value?.outputs.textures ?? [];
  const actions = (
    <IconButton icon="discard" label="Reset the dispatch" onClick={() => resetScene('compute')} />
  );
  return (
    <>
      <Section title="Dispatch" actions={actions}>
        <Row label="Kernel">
          <Select
            label="Kernel"
            value={kernel}
            options={passOptions(plan, 'compute')}
            onChange={choosePass}
          />
        </Row>
        {textures.length > 1 && (
          <Row label="Show">
            <Select
              label="Texture to show"
              value={show ?? textures[0]}
              options={textures.map((value) => ({ label: value, value }))}
              onChange={(name) => changePart('compute', { show: name })}
            />
          </Row>
        )}
        <Row label="Texture size">
          <NumberField
            label="Texture size"
            value={textureSize}
            integer
            range={{ min: 1, max: LIMITS.computeTextureSize.max }}
            onChange={(size) => changePart('compute', { textureSize: size })}
          />
        </Row>
        <Row label="Buffer length">
          <NumberField
            label="Buffer length"
            value={bufferLength}
            integer
            range={{ min: 1, max: Infinity }}
            onChange={(length) => changePart('compute', { bufferLength: length })}
          />
        </Row>
        <Row
          label="Fit the groups"
          tooltip="Dispatch enough thread groups to cover the textures, or else the buffers"
        >
          <Checkbox
            label="Fit the groups"
            value={!groups}
            onChange={(fit) => changePart('compute', { groups: fit ? undefined : [1, 1, 1] })}
          />
        </Row>
        {groups && (
          <Row label="Groups" detail>
            <VectorField
              label="Groups"
              value={groups}
              integer
              ranges={{ min: [1, 1, 1], max: [MAX_GROUPS, MAX_GROUPS, MAX_GROUPS] }}
              onChange={([x = 1, y = 1, z = 1]) => changePart('compute', { groups: [x, y, z] })}
            />
          </Row>
        )}
      </Section>
      {buffers.value.map((table) => (
        <Table key={table.name} table={table} />
      ))}
    </>
  );
}
