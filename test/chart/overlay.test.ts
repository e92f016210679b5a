import { expect, test } from 'vitest';
import { folderWith } from '../support/host.js';

const FILES = {
  feet: 'hp (ft),oat (C),isadev (K)\n0,0,0\n10000,20,10\n20000,100,30\n',
  // The same values in other units: 10,000 ft is 3,048 m, and a difference of 10 K is 18 °F.
  metres: 'hp (m),oat (F),isadev (F)\n0,32,0\n3048,68,18\n6096,212,54\n',
  unitless: 'hp (ft),oat\n0,1\n10000,2\n20000,\n',
  speeds: 'hp (ft),oat (kt)\n0,1\n10000,2\n',
};

test.each(['oat', 'isadev'])(
  "%s of a second file is converted to the first file's units",
  async (y) => {
    const { run, read } = folderWith(FILES);
    expect(await run(`plot feet metres --y ${y} -o chart.svg`)).toMatchObject({
      status: 0,
      stderr: '',
    });
    const curves = read('chart.svg').match(
      /(?<=<path d=")M[^"ML]*L[^"ML]*L[^"ML]*(?=" fill="none")/g,
    );
    expect(curves).toEqual([curves[0], curves[0]]);
  },
);

test('the legend names each file and its curves, and the subtitle says what each held', async () => {
  const { run } = folderWith();
  await run('sweep mach=0.6 alt=0..20000:5000 -o a.cmp3');
  await run('sweep mach=0.7,0.8 alt=0..20000:5000 -o b.lis1');
  const { stdout } = await run('plot a.cmp3 ./b.lis1 --y cas');
  expect(stdout).toMatch(/^Calibrated .* altitude, by file\na\.cmp3 at Mach number 0\.6\n/);
  expect(stdout).toMatch(/file: {2}A a\.cmp3 {2}B b\.lis1, mach 0\.7 {2}C b\.lis1, mach 0\.8\n$/);
});

test('logs share their time axis, whatever its heading', async () => {
  const { run } = folderWith({
    a: 'UTC,hp\n09:00:00,1\n09:01:00,2\n',
    b: 'Lcl Time,hp\n09:02:00,1\n09:03:00,2\n',
  });
  expect((await run('plot a b --y hp')).stdout).toMatch(/09:00.*09:03/);
});

test('an unknown column in degrees gets a caution, because it may be a difference', async () => {
  const { run } = folderWith({
    c: 'x (m),rise (C)\n0,10\n1,20\n',
    f: 'x (ft),rise (F)\n0,18\n3,36\n',
  });
  expect((await run('plot c f --x x --y rise')).stderr).toMatch(
    /^Caution: "rise" is in F, .* not as temperature differences\. \(f\)\n$/,
  );
});

test('messages say which file they are about', async () => {
  expect((await folderWith(FILES).run('plot feet unitless --y oat')).stderr).toMatch(
    /^Caution: "oat" has no unit, .* without conversion\. \(unitless\)\n.* 1 row .* \(unitless\)\n$/,
  );
});

test.each([
  ['feet speeds --y oat', /In speeds: "oat" is in kt, but the first file's "oat" is in C/],
  ['feet speeds --y isadev', /In speeds: No column is called "isadev"/],
  ['feet feet --y oat', /named twice/],
  ['feet metres --y oat -o metres --force', /Cannot write metres: it is the input/],
])('plot %s is refused with %s', async (line, cause) => {
  expect(await folderWith(FILES).run(`plot ${line}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});

test('a long file name appears only in the legend, where it hides no curve', async () => {
  const name = 'second-flight-with-flaps-down';
  const { run, read } = folderWith({ ...FILES, [name]: FILES.metres.replace('212', '100') });
  await run(`plot feet ${name} --y oat -o chart.svg`);
  const count = (text) => read('chart.svg').split(`>${text}<`).length - 1;
  expect([count('feet'), count(name)]).toEqual([2, 1]);
});
