import { describe, expect, test } from 'vitest';
import { workspace } from '../support/program.js';
import { terminal } from '../support/terminal.js';

test.each([
  ['pressure=947hPa altitude=470m', /both specify the altitude/],
  ['hp=10000 cas=250 mach=0.452', /any two of/],
  ['z=5000 elev=1000 Q1013 oat=20C', /as the field temperature \(tfield\)/],
  ['hp=10000 cas=250 oat=-5C isadev=0', /cannot be given as well/],
  ['sweep p0=2bar t0=300K mach=2..3:1', /only with --tunnel/],
])('%s is refused with a command that works', (args, cause) => {
  const { shell, run } = workspace();
  const { status, stderr } = run(args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  const mended = shell(/This would work: (.*)/.exec(stderr)[1]);
  expect([mended.status, mended.stderr]).toEqual([0, expect.not.stringContaining('Caution')]);
});

describe('on a terminal', () => {
  async function screenOf(args) {
    const screen = terminal(workspace(), { args: args.split(' '), rows: 40 });
    expect([await screen.ended, screen.hasOverflowed()]).toEqual([0, false]);
    return screen.history();
  }

  test('solve shows each value also in the unit that was typed for its kind', async () => {
    // 219.15 K × (1 + 0.2 × 0.8²) is −25.95 °C.
    expect(await screenOf('hp=35000 mach=0.8 oat=-54C')).toMatch(
      /Total temperature += +445.0 \(deg R\) += +-25.95 \(deg C\)/,
    );
    expect(workspace().run('hp=35000 mach=0.8 oat=-54C').stdout).not.toContain('deg C');
  });

  test('a sweep is an aligned table of the inputs and the most used results', async () => {
    const lines = (await screenOf('mach=0.8 alt=0..30000:30000')).split('\n');
    expect(lines.map((line) => line.trim().split(/ +/).slice(0, 4))).toEqual([
      ['mach', 'alt', 'cas', 'tas'],
      ['(ft)', '(knots)', '(knots)', '(knots)'],
      ['0.800', '0.0', '529.2', '529.2'],
      ['0.800', '30000.0', '303.9', '471.5'],
    ]);
    expect(lines[2].length).toBe(lines[3].length);
  });
});

test('solutions that are equal in all that is shown are one column on a terminal, and only there', async () => {
  const args = 'M0.8 oat=-50C --show tas';
  const screen = terminal(workspace(), { args: args.split(' ') });
  await screen.ended;
  expect(screen.history()).toMatch(/^ +True velocity += +465.7 \(knots\)/);
  expect(workspace().run(args).stdout).toContain('Solution 3');
});
