import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { it } from 'node:test';

it('the table of Windows zones is CLDR’s', () => {
  const { supplemental } = createRequire(import.meta.url)(
    'cldr-core/supplemental/windowsZones.json',
  );
  const expected = supplemental.windowsZones.mapTimezones
    .map(({ mapZone }) => mapZone)
    .filter(({ _territory }) => _territory === '001')
    .map(({ _other, _type }) => [_other.replace(' Standard Time', ''), _type]);
  const source = readFileSync(new URL('../../src/time/windows-zones.ts', import.meta.url), 'utf8');
  const rows = [...source.matchAll(/^ {2}['"]?(.+?)['"]?: '(.+)',$/gm)];
  assert.deepEqual(
    rows.map((row) => row.slice(1)),
    expected,
  );
});
