import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'rolldown';
import { describe, expect, test } from 'vitest';
import { CASE_1 } from '../support/manual.js';
import { ROOT, valuesIn, workspace } from '../support/program.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

let tarball;

/** Packs a copy that has no scripts, because a rebuild would delete dist while other tests use it. */
function pack() {
  const { shell, read } = workspace();
  const { status, stderr } = shell(`set -e
    for name in bin dist src test docs README.md LICENSE build.js package.json; do cp -R "${ROOT}/$name" .; done
    npm pkg delete scripts; mv "$(npm pack --silent)" packed.tgz`);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return read('packed.tgz', null);
}

/** A project outside the checkout with the packed package in it, and only its declared dependencies. */
function consumer(files) {
  tarball ??= pack();
  const project = workspace({ 'package.json': '{"type": "module"}', 'a.tgz': tarball, ...files });
  const links = Object.keys(manifest.dependencies).map(
    (name) =>
      `mkdir -p "$(dirname node_modules/${name})"; ln -s "${ROOT}/node_modules/${name}" node_modules/${name}`,
  );
  const { status, stdout, stderr } = project.shell(`set -e
    mkdir -p node_modules/aerofcn; tar -xzf a.tgz -C node_modules/aerofcn --strip-components 1
    ${links.join('\n')}
    tar -tzf a.tgz`);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return { ...project, packed: stdout.trim().split('\n') };
}

test('the packed package holds only the program and its docs, and computes Case 1', () => {
  const { packed, shell } = consumer();
  expect(
    packed.filter(
      (path) =>
        !/^package\/(bin\/|dist\/|docs\/.*\.(md|svg|csv)$|README.md|LICENSE|package.json)/.test(
          path,
        ),
    ),
  ).toEqual([]);
  expect(
    valuesIn(shell('node_modules/aerofcn/bin/aerofcn.js solve alt=30000 mach=0.8').stdout),
  ).toEqual(CASE_1);
});

test('every link and example file in the README is in the packed package', () => {
  const paths = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/docs\/[\w/-]+\.\w+/g);
  expect(paths.length).toBeGreaterThan(10);
  const { packed } = consumer();
  expect(paths.filter((path) => !packed.includes(`package/${path}`))).toEqual([]);
});

test('a project that imports it passes tsc --strict, which catches misspellings, and runs', () => {
  const source = `
    import { InputError, createModel, prepare, solve, sweep, toSI, type Model, type Solution } from 'aerofcn';
    const model: Model = createModel({ preset: 'us1976', gamma: 1.4 });
    const found: Solution | undefined = solve({ geopotentialAltitude: toSI('geopotentialAltitude', 0, 'ft'), mach: 1 }, model).solutions[0];
    console.log(found?.staticPressure, [...sweep({ mach: { min: 0, max: 1, delta: 0.5 }, staticPressure: 5e4 })].length);
    try {
      // @ts-expect-error
      solve({ geopotentialAltitud: 0, mach: 1 });
      // @ts-expect-error
      prepare(['geopotentialAltitude', 'mach'])([0]);
      // @ts-expect-error
      createModel({ gama: 1.3 });
      // @ts-expect-error
      toSI('trueAirspeed', 1, 'ft');
      // @ts-expect-error
      solve({ geopotentialAltitude: 0, mach: 1 }, { constants: model.constants });
    } catch (error) {
      if (error instanceof InputError) console.log(error.code);
    }`;
  const { shell } = consumer({ 'main.ts': source });
  const { stdout } = shell(
    `node "${ROOT}/node_modules/typescript/bin/tsc" --strict --skipDefaultLibCheck --module nodenext --target es2022 main.ts && node main.js`,
  );
  expect(stdout).toBe('101325 3\nunknown-name\n');
});

test('the library bundles for a browser, and runs with nothing of Node', async () => {
  const { output } = await build({
    input: join(ROOT, 'dist/index.js'),
    platform: 'browser',
    write: false,
    output: { format: 'iife', name: 'aerofcn' },
  });
  expect(output[0].imports).toEqual([]);
  expect(
    runInNewContext(
      `${output[0].code}; aerofcn.solve({ geopotentialAltitude: 0, mach: 1 }).solutions[0].staticTemperature`,
    ),
  ).toBe(288.15);
});

test('every dependency is used, and nothing else is needed', () => {
  const folder = join(ROOT, 'dist/cli');
  const code = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
  const imported = [
    ...code.matchAll(/\b(?:require|import)\(["`](?!\.|node:)((?:@[^/]+\/)?[^/"`]+)/g),
  ]
    .map(([, name]) => name)
    .filter((name) => !isBuiltin(name));
  // These two are loaded through a function whose name the build shortens.
  const measurers = code.match(/(?<=\(["`])fast-[\w-]+/g);
  expect([...new Set([...imported, ...measurers])].sort()).toEqual(
    Object.keys(manifest.dependencies),
  );
});

test('an answer loads none of the menu', () => {
  const patch = "process.on('exit', () => console.error(Object.keys(require.cache).join()))";
  const { stderr } = workspace().patched(patch, 'solve alt=0 mach=1');
  expect([stderr.includes('shared.cjs'), stderr.includes('menu.cjs')]).toEqual([true, false]);
});

// Programs depend on everything below. These lists may grow, and nothing may leave them.
describe('the public surface', () => {
  // prettier-ignore
  const KEYS = [
    'geopotentialAltitude', 'mach', 'trueAirspeed', 'dynamicPressure', 'calibratedAirspeed', 'equivalentAirspeed',
    'impactPressure', 'totalPressure', 'totalTemperature', 'reynoldsNumber', 'speedOfSound', 'staticDensity',
    'staticPressure', 'staticTemperature', 'dynamicViscosity', 'kinematicViscosity', 'geometricAltitude',
    'specificEnergy', 'pressureAltitude', 'densityAltitude', 'temperatureOffset',
    'pressureRatio', 'temperatureRatio', 'densityRatio',
  ];

  const SOLVER =
    'units unit model length day calibration config static-error within tunnel uncertainty show';
  const CHART = 'log title x-range y-range';

  test('exports', () => {
    const script = "console.log(Object.keys(await import('aerofcn')).join(' '))";
    const values = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: ROOT,
      encoding: 'utf8',
    });
    expect(values).toBe(
      'InputError airProperties airspeedFromLegs convert createCalibration createDay createModel fromSI prepare solve solveAir solveTunnel sweep toSI\n',
    );
    const types = readFileSync(join(ROOT, 'dist/types/index.d.ts'), 'utf8').match(
      /(?<=[{,] (type )?)[A-Z]\w+/g,
    );
    expect(types.sort().join(' ')).toBe(
      'AirProperties AirSolution Band Calibration CalibrationRow CautionCode Constants Day DayLevel DayName Givens InputError InputErrorCode Layer LayerOptions Leg LegsResult Model ModelOptions ParameterKey PresetName ReasonCode Result Solution SolveOptions Steps SweepCase SweepGivens TunnelSolution Uncertainties UnitOf',
    );
  });

  test.each([
    ['', 'units unit model length day calibration config static-error decimal version'],
    ['solve', `${SOLVER} decimal budget scientific json`],
    ['sweep', `${SOLVER} decimal format plot ${CHART} output force`],
    [
      'batch',
      `given pick missing hold between time summary decimal sheet header ${SOLVER} format plot ${CHART} output force`,
    ],
    ['plot', `y x by ${CHART} units unit missing decimal sheet header output force`],
    [
      'calibrate',
      'headings config degree save plot title format json output force units unit model day missing decimal sheet header',
    ],
    [
      'envelope',
      `max min points format show units unit model length day calibration config static-error decimal given missing hold sheet header ${CHART} output force`,
    ],
    ['export', 'units unit decimal sheet header output force'],
    ['menu', 'units unit model length day calibration config static-error decimal version'],
    ['resume', ''],
    ['list', ''],
  ])('the flags of aerofcn %s, in a help that fits 80 × 24', (command, flags) => {
    const { stdout } = workspace().run(`${command} --help`);
    const options = /^Options:\n[^]*?\n\n/m.exec(stdout)?.[0] ?? '';
    const shown = options.match(/(?<=(^ +|-\w, |-\w\/|: +|--[\w-]+ )--)[\w-]+/gm) ?? [];
    expect(shown.sort()).toEqual(flags.split(' ').filter(Boolean).sort());
    expect(stdout.match(/\n/g).length).toBeLessThan(24);
    expect(stdout).toMatch(/^(.{0,80}\n)+Examples:\n( {2}aerofcn.*\n)+$/);
  });

  test('--version', () =>
    expect(workspace().run('--version').stdout).toBe(`${manifest.version}\n`));

  test('JSON keys', () => {
    const result = JSON.parse(workspace().run('solve mach=1 ts=216.65K --json').stdout);
    expect([result, result.units, result.solutions[0], result.bands[0]].map(Object.keys)).toEqual([
      ['given', 'units', 'solutions', 'bands', 'cautions', 'cautionCodes'],
      KEYS,
      KEYS,
      ['from', 'to'],
    ]);
    expect(result.given).toEqual(['mach', 'staticTemperature']);
  });

  test('the JSON keys of an uncertainty', () => {
    const result = JSON.parse(workspace().run('solve hp=0 mach=1±0.1 --json').stdout);
    const [contributions] = result.contributions;
    expect(
      [result, result.uncertainties[0], contributions, contributions.mach].map(Object.keys),
    ).toEqual([
      [
        'given',
        'units',
        'solutions',
        'uncertainties',
        'contributions',
        'bands',
        'cautions',
        'cautionCodes',
      ],
      KEYS,
      ['mach'],
      KEYS,
    ]);
  });

  test('the JSON keys of a calibration', () => {
    const result = JSON.parse(
      workspace().run(`calibrate ${ROOT}docs/examples/card.csv --json`).stdout,
    );
    expect(
      [result, result.points[0], result.curves[0]].map((part) => Object.keys(part).join(' ')),
    ).toEqual([
      'units points curves',
      'config point legs ias hp ts tas wind from scatter cas mach dv dh dp cautions',
      'config coefficients from to rms outside',
    ]);
  });

  test('the codes', () => {
    const code =
      readFileSync(join(ROOT, 'dist/cli/shared.cjs'), 'utf8') +
      readFileSync(join(ROOT, 'dist/index.js'), 'utf8');
    const documented = ['library', 'commands']
      .map((page) => readFileSync(join(ROOT, `docs/${page}.md`), 'utf8'))
      .join();
    const codes =
      `zero-speed assumed-altitude true-altitude in-band near-band behind-shock beyond-day below-calibration
    no-indicated-airspeed condensation uneven-uncertainty no-uncertainty bunched-legs scattered-legs read-as-pressure-altitude altitude-from-temperature
    doubtful-unit perfect-gas temperature-aloft no-altitude no-condition not-in-atmosphere total-below-static too-fast
    moving-at-rest open-at-rest offset-too-large below-absolute-zero only-bands no-setting above-calibration none-within
    off-branch supersaturated too-much-vapour unknown-name unknown-unit invalid-givens invalid-value out-of-range
    invalid-model invalid-day invalid-calibration invalid-sweep invalid-legs`.split(/\s+/);
    const isIn = (text) => (name) => new RegExp(`["\`]${name}["\`]`).test(text);
    expect(codes.filter(isIn(code)).filter(isIn(documented))).toEqual(codes);
  });

  test('the header of CSV', () => {
    expect(workspace().run('sweep mach=1 alt=0..0:1').stdout.split('\n')[0]).toBe(
      'alt (ft),mach,tas (kt),qbar (psf),cas (kt),eas (kt),qc (psf),pt (psf),tt (R),re,a (kt),rho (slug/ft3),ps (psf),ts (R),mu (slug/ft-s),nu (ft2/s),z (ft),es (ft),hp (ft),hd (ft),isadev (K),note',
    );
  });
});
