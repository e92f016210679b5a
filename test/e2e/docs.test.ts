import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMANDS, MENU } from '../../src/commands/command-table.js';
import { ALL_PARAMETERS, unitsOfSet } from '../../src/core/quantities/parameters.js';
import { UNIT_SETS } from '../../src/core/units.js';
import { ROOT, workspace } from '../support/program.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

/** A folder with the sample log and the library, as a reader of the docs would have. */
function readersFolder() {
  const folder = workspace();
  cpSync(join(ROOT, 'docs/examples'), folder.path('docs/examples'), { recursive: true });
  mkdirSync(folder.path('node_modules'));
  symlinkSync(ROOT, folder.path('node_modules/aerofcn'));
  return folder;
}

const CHECKS = {
  sh(block, { shell }) {
    for (const command of block.split('\n').filter((line) => line.includes('aerofcn'))) {
      expect({ command, ...shell(command) }).toMatchObject({
        command,
        status: 0,
      });
    }
  },
  console(block, { shell }) {
    for (const [, command, shown] of block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect(shell(`exec 2>&1; ${command}`).stdout).toBe(shown);
    }
  },
  js(block, { shell, path }) {
    writeFileSync(path('example.mjs'), block);
    const shown = [...block.matchAll(/^console\.log.*; \/\/ (.*\n)/gm)]
      .map(([, line]) => line)
      .join('');
    expect(shell('node example.mjs')).toEqual({ status: 0, stdout: shown, stderr: '' });
  },
  json(block, { run, path }) {
    writeFileSync(path('example.json'), block);
    expect(run('solve alt=0 mach=1 --model example.json')).toMatchObject({ status: 0, stderr: '' });
  },
};

const examplesIn = (page) =>
  [...textOf(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)].filter(
    ([, language]) => language in CHECKS,
  );

test.each(PAGES.filter((page) => examplesIn(page).length > 0))(
  'the examples in %s run, and print and draw what it shows',
  (page) => {
    const folder = readersFolder();
    for (const [, language, block] of examplesIn(page)) CHECKS[language](block, folder);
    for (const [, name] of textOf(page).matchAll(/examples\/(\w+\.svg)\)/g)) {
      expect(folder.read(name), name).toBe(textOf(`docs/examples/${name}`));
    }
  },
);

test("the README's picture is the menu as it looks now", () => {
  expect(workspace().shell(`node "${ROOT}/docs/draw-menu.js"`).stdout).toBe(
    textOf('docs/menu.svg'),
  );
});

test("the guide's examples also work at the menu's prompt", () => {
  const page = textOf('docs/guide.md');
  const examples = [...page.matchAll(/^(?:\$ )?aerofcn (.*)\n((?:(?!```).*\n)*)/gm)];
  expect(examples).toHaveLength(page.match(/^```\w/gm).length);

  const folder = readersFolder();
  writeFileSync(folder.path('lines'), `${examples.map(([, line]) => line).join('\n')}\nq\n2\n`);
  const { status, stdout } = folder.shell('aerofcn < lines');
  expect(status).toBe(0);
  // The menu marks its inputs with a star and brackets, so only the numbers are compared.
  const numbersIn = (text) => text.match(/-?\d[\d.]*/g)?.join(' ') ?? '';
  for (const [, line, shown] of examples) {
    expect(numbersIn(stdout), line).toContain(numbersIn(shown));
  }
  expect(folder.list()).toEqual(
    expect.arrayContaining(['airspeeds.svg', 'flaps-up.csv', 'reduced.csv']),
  );
});

describe('the page of parameters', () => {
  const [definitions, unitSets] = textOf('docs/parameters.md').split('## Unit sets');
  const rowsIn = (text) =>
    [...text.matchAll(/^\|(.*`.*)\|$/gm)].map(([, row]) =>
      row.split('|').map((cell) => cell.replaceAll('`', '').trim()),
    );

  test('has the number, names, label, default unit and key of every definition', () => {
    const units = unitsOfSet('flight-test');
    const labelled = (cells) => cells.with(-4, cells.at(-4).split(':')[0]);
    expect(rowsIn(definitions).map(labelled)).toEqual(
      ALL_PARAMETERS.map(({ category, name, label, key, aliases = [], symbols = [] }, index) => [
        ...(category === 'manual' ? [String(index + 1)] : []),
        name,
        label,
        units[key].name,
        [...aliases, ...symbols].join(', '),
        key,
      ]),
    );
  });

  test('has the units of every unit set', () => {
    const [[, ...names], ...rows] = rowsIn(unitSets);
    const keys = names.map((name) => ALL_PARAMETERS.find((one) => one.name === name).key);
    expect(rows).toEqual(
      UNIT_SETS.map((set) => [set, ...keys.map((key) => unitsOfSet(set)[key].name)]),
    );
  });
});

test('every link leads somewhere', () => {
  for (const page of PAGES) {
    for (const [link, file, anchor] of textOf(page).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file === '' ? page : join(dirname(page), file);
      expect(existsSync(join(ROOT, target)), link).toBe(true);
      const anchors = textOf(target)
        .match(/(?<=^#+ ).*/gm)
        ?.map((heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
      if (anchor) expect(anchors, link).toContain(anchor);
    }
  }
});

test.each([MENU, ...Object.values(COMMANDS)].flatMap(({ examples }) => examples))(
  "the help's example %s runs",
  (example) => {
    const { run, shell, menu } = workspace({
      'flight.csv': 'hp (ft),cas (kt),oat (C)\n0,100,15\n',
      'card.csv': textOf('docs/examples/card.csv'),
      'sonde.txt': 'P1 T1 T2\n950 21 14\n850 21 8\n',
    });
    if (example.includes('--given')) {
      shell("printf 'ps (hPa),qc (hPa),tt (K)\\n500,90,260\\n' > flight.csv");
    }
    for (const name of example.match(/(?<!-o )\b(aroplt|first|second)\.dat/g) ?? []) {
      run(`sweep mach=0.8 alt=0..9000:1000 --format cmp3 -o ${name}`);
    }
    if (/resume|menu/.test(example)) {
      menu('3 9 1 _');
      return expect(menu('9 2', example.replace('aerofcn', '')).status).toBe(0);
    }
    expect(shell(`printf 'Press Alt,IAS\\n0,100\\n' | ${example}`).status).toBe(0);
  },
);
