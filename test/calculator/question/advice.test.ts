import fc from 'fast-check';
import { expect, test } from 'vitest';
import { command } from '../../support/host.js';
import { runs } from '../../support/reference.js';

const offerIn = (stderr) => /This would work: aerofcn (.*)/.exec(stderr)?.[1];

test('every command that is offered runs, and says how it differs from what was typed', async () => {
  // prettier-ignore
  const WORDS = [
    'alt=30000', 'altitude=930m', 'z=4000', 'FL100', 'hi=5000', 'ps=915mbar', 'ps=600', 'rho=1kg/m3', 'hd=8000', 'oat=-30C',
    'tt=300K', 'isadev=10', 'qnh=1013', 'elev=3000', 'recovery=0.9', 'mach=0.8', 'cas=250', 'ias=100', 'qc=100', 'tas=400',
    'pt=5atm', 're=9e6', 'es=40000', 'alt=30k', 'alt=1000,mach=0.3', '--mach=0.5',
  ];
  const RANGES = [
    'alt=0..2000:1000',
    'cas=0..200:100',
    'mach=0.5..1:0.25',
    'oat=-10C..10C:10',
    'isadev=-20,0,20',
  ];
  const FLAGS = [
    '',
    '',
    '--day hot',
    '--within 20000..60000',
    '--static-error',
    '--show qnh',
    '--show tas,hi',
    '--show probe',
  ];
  const words = fc.uniqueArray(fc.constantFrom(...WORDS), { maxLength: 5, size: 'max' });
  const lines = fc.oneof(
    fc.tuple(fc.constant('solve'), words, fc.constantFrom(...FLAGS, '--json', '--json --show qc')),
    fc.tuple(
      fc.constant('sweep'),
      fc.constantFrom(...RANGES),
      words,
      fc.constantFrom(...FLAGS, '--plot tas --log', '--plot cas --y-range 900..950'),
    ),
  );
  let offers = 0;
  await fc.assert(
    fc.asyncProperty(lines, async (parts) => {
      const typed = parts.flat().join(' ').split(' ').filter(Boolean);
      const { stderr } = await command(typed);
      const offer = offerIn(stderr);
      if (!offer) return;
      offers++;
      expect(await command(offer), stderr).toMatchObject({ status: 0 });
      if (/name=value|thousands/.test(stderr)) return;
      const [, changes] = /One way is to (.*) This would work/.exec(stderr);
      const offered = offer.split(' ');
      for (const word of [
        ...typed.filter((one) => !offered.includes(one)),
        ...offered.filter((one) => !typed.includes(one)),
      ]) {
        expect(changes).toContain(word.split('=')[0]);
      }
    }),
    runs(500),
  );
  expect(offers).toBeGreaterThan(150);
});

test.each([
  ['pressure=915mbar altitude=930m --show qnh', 'solve pressure=915mbar elev=930m --show qnh'],
  ['--alt 30000 --mach 0.8', 'solve alt=30000 mach=0.8'],
  ['alt=30000,mach=0.8', 'solve alt=30000 mach=0.8'],
  ['alt=30k mach=0.8', 'solve alt=30000 mach=0.8'],
  ['alt=0..30k:10k', 'sweep alt=0..30000:10000'],
  ['z=5000 oat=5C', 'solve hp=5000 oat=5C'],
  ['alt=30000 --show tas', 'solve alt=30000 mach=0.5 --show tas'],
  ['ias=120', 'solve ias=120 alt=0'],
  ['--alt 30000 --mach 800', undefined],
])('for %s the offer is %s', async (line, offer) => {
  const { status, stderr } = await command(line);
  expect([status, offerIn(stderr)]).toEqual([2, offer]);
});

test.each([
  ['alt=30000 ps=600', /both say where the aircraft is/],
  ['sweep mach=0.8 alt=0:1000:40000', /FROM\.\.TO:STEP/],
  ['batch log.csv --isadev 10', /Write isadev=10/],
  ['z=4000 elev=3000 qnh=1013 oat=-30C --show hi', /^(?!.*hp=4000)/],
])('%s is refused with %s', async (line, cause) => {
  expect(await command(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});
