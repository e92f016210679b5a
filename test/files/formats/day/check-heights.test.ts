import { expect, test } from 'vitest';
import { folderWith } from '../../../support/host.js';

const LEVELS = '975,345,21.4\n850,1530,15.0\n700,3150,5.2\n500,5840,-11.3\n';

async function messagesFor(unit) {
  const day = `PRES (hPa),HGHT (${unit}),TEMP (C)\n${LEVELS}`;
  const { status, stderr } = await folderWith({ day }).run('z=5000ft cas=100 --day day');
  expect(status).toBe(0);
  return stderr;
}

test('heights in metres that are headed as feet get a caution', async () => {
  // The hypsometric equation gives 29.27 m/K × 279.5 K × ln(975/500) = 5,463 m, or 17,900 ft.
  expect(await messagesFor('ft')).toMatch(
    /Caution: The day's heights span 5(495|500) ft, but .* give 1(7[89]|80)\d\d ft/,
  );
});

test('heights that agree with the pressures get no caution', async () => {
  expect(await messagesFor('m')).not.toContain('Caution');
});
