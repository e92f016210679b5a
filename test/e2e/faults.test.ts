import { existsSync, lstatSync, statSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { casesIn, workspace } from '../support/program.js';
import { PATIENCE } from '../support/terminal.js';

const SHORT = 'sweep mach=0.8 alt=0..1000:1';
const LONG = 'sweep mach=0.8 alt=0..90000:0.01';

describe('a disk that fills up', () => {
  test('leaves the old file whole, and nothing else', () => {
    const { shell, read, list } = workspace({ out: 'old' });
    expect(shell(`ulimit -f 16; aerofcn ${SHORT} -o out --force`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^aerofcn: Cannot write out: .*\n$/),
    });
    expect([read('out'), list()]).toEqual(['old', ['out']]);
  });

  test('is noticed on standard output, even in the last write', () => {
    expect(workspace().shell('ulimit -f 1; aerofcn solve alt=0 mach=1 --json > out').status).toBe(
      2,
    );
  });

  test.runIf(existsSync('/dev/full'))('makes the menu say so and ask for another name', () => {
    const { menu, read } = workspace();
    expect(menu('3 9 1 /dev/full saved').stdout).toContain('the disk is full');
    expect(casesIn(read('saved'))).toHaveLength(1);
  });

  test('does not lose the cases that the scratch log could not take', () => {
    const { shell, read } = workspace();
    const { stdout } = shell(
      'mkfifo pipe; cat pipe > saved & (ulimit -f 2; printf "3\\n3\\n9\\n1\\npipe\\n" | aerofcn); wait',
    );
    expect([stdout, casesIn(read('saved')).length]).toEqual([
      expect.stringContaining('only in memory'),
      2,
    ]);
  });
});

test('a missing folder is refused before the work starts', () => {
  expect(workspace().run(`${LONG} -o no/out.csv`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('folder does not exist'),
  });
});

test('a replaced file keeps its permissions, and a link to it stays a link', () => {
  const { shell, path, read } = workspace({ real: 'old' });
  shell(`chmod 600 real; ln -s real link; aerofcn ${SHORT} -o link --force`);
  expect([
    lstatSync(path('link')).isSymbolicLink(),
    statSync(path('real')).mode & 0o777,
    read('real').slice(0, 3),
  ]).toEqual([true, 0o600, 'alt']);
});

test.each([
  `aerofcn ${LONG}`,
  "{ echo 'hp (ft),cas (kt)'; yes 0,100; } | aerofcn batch - 2> >(grep -v ^Using >&2)",
  'yes 4 | aerofcn',
])('a closed pipe ends %s quietly', (command) => {
  const { stdout, stderr } = workspace().shell(
    `{ ${command}; echo $? > code; } | head -n 1 > /dev/null; cat code`,
  );
  expect([stdout, stderr]).toEqual(['0\n', '']);
});

test.each([
  ['SIGINT', 'SIGINT', 1],
  ['SIGTERM', 'SIGTERM', 1],
  ['SIGHUP', 'SIGHUP', 1],
  ['SIGQUIT', 'SIGQUIT', 1],
  ['SIGKILL', 'SIGKILL', 2],
])('%s in the middle of a write leaves the old file whole', async (signal, code, files) => {
  const { start, list, read } = workspace({ out: 'old' });
  const { child, ended } = start('batch - -o out --force');
  child.stdin.write(`hp (ft),cas (kt)\n${'0,100\n'.repeat(20_000)}`);
  await vi.waitFor(() => expect(read(list()[0])).toContain('0,100,'), PATIENCE);
  child.kill(signal);
  expect(await ended).toBe(code);
  // The system may write a core dump after SIGQUIT.
  const left = list().filter((name) => !name.startsWith('core'));
  expect([read('out'), left.length]).toEqual(['old', files]);
});

test('a file that appears during a run is not replaced', async () => {
  const { start, list, read, shell } = workspace();
  const { child, ended } = start('batch - -o out');
  child.stdin.write(`hp (ft),cas (kt)\n${'0,100\n'.repeat(20_000)}`);
  await vi.waitFor(() => expect(list()).toHaveLength(1), PATIENCE);
  shell('printf theirs > out');
  child.stdin.end();
  expect([await ended, read('out'), list()]).toEqual([2, 'theirs', ['out']]);
});

test.runIf(existsSync('/proc/self'))(
  'in a folder that cannot be written, the scratch log is a temporary file',
  () => {
    const { shell, list, read } = workspace();
    const { stdout } = shell(
      'export TMPDIR=$PWD; cd /proc; echo 3 | aerofcn > /dev/null; aerofcn < /dev/null',
    );
    expect([stdout, casesIn(read(list()[0])).length]).toEqual([
      expect.stringContaining(list()[0]),
      1,
    ]);
  },
);

test('two menus in one folder keep their own cases', async () => {
  const { start, menu, read, list } = workspace();
  const first = start('');
  first.child.stdin.write('2\n1000\n1\n3\n');
  await vi.waitFor(() => expect(first.stdout).toContain('Case 1'), PATIENCE);
  const [scratch] = list();

  menu('2 2000 1 3 9 1 _');
  first.child.stdin.write(`9\n1\n${scratch}\n\n3\n`);
  expect([await first.ended, list()]).toEqual([0, ['aro.dat']]);
  expect(first.stdout).toContain('it is the scratch log');
  expect(casesIn(read('aro.dat')).map((shown) => shown['Geopotential altitude'])).toEqual([
    '2000.0',
    '1000.0',
  ]);
});

describe('a link', () => {
  test('with .. after it leads where the system takes it', () => {
    const { shell, read } = workspace({ 'f.csv': 'hp,cas\n0,100\n' });
    shell(
      'mkdir -p s/r; ln -s s/r l; echo old > s/f.csv; aerofcn batch f.csv -o l/../f.csv --force',
    );
    expect([read('f.csv'), read('s/f.csv')]).toEqual([
      'hp,cas\n0,100\n',
      expect.stringContaining('note'),
    ]);
  });

  test('to a file that is not there yet is followed, and stays a link', () => {
    const { shell, read, path } = workspace();
    shell(`mkdir s; ln -s s/new link; aerofcn ${SHORT} -o link`);
    expect([lstatSync(path('link')).isSymbolicLink(), read('s/new').slice(0, 3)]).toEqual([
      true,
      'alt',
    ]);
  });

  test.each([
    ['no/../x', /folder does not exist/],
    ['x', /links form a loop/],
  ])('to %s is refused', (target, cause) => {
    expect(workspace().shell(`ln -s ${target} x; aerofcn ${SHORT} -o x`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(cause),
    });
  });
});

test.each(['-o /dev/stdout >> log', '-o - >> log', '-o /dev/fd/3 --force 3>> log'])(
  '%s adds to the log',
  (redirection) => {
    const { shell, read } = workspace({ log: 'old\n' });
    expect([shell(`aerofcn ${SHORT} ${redirection}`).status, read('log').slice(0, 7)]).toEqual([
      0,
      'old\nalt',
    ]);
  },
);

test.runIf(process.getuid?.() === 0)('a replaced file keeps its owner and group', () => {
  const { shell, path } = workspace({ out: 'old' });
  shell(`chown 123:456 out; aerofcn ${SHORT} -o out --force`);
  expect(statSync(path('out'))).toMatchObject({
    uid: 123,
    gid: 456,
    size: expect.toSatisfy((size) => size > 3),
  });
});

describe('a file system', () => {
  const REPLACE = `${SHORT} -o out --force`;
  const refusing = (name) =>
    `fs.accessSync = (path, mode) => (${name} ? fail('EACCES') : real.accessSync(path, mode))`;

  test.each([
    [
      'that has no modes or owners still takes the file',
      "fs.fchmodSync = fs.fchownSync = () => fail('EPERM')",
      0,
      /^$/,
    ],
    [
      'that cannot flush the file leaves the old one',
      "fs.fsyncSync = () => fail('EIO')",
      2,
      /device reports an error/,
    ],
    [
      'on which the file is read-only leaves it',
      refusing("path.endsWith('out')"),
      2,
      /out: permission is denied/,
    ],
    [
      'on which the folder is read-only has it named',
      refusing("!path.endsWith('out')"),
      2,
      /its folder, .*aerofcn-test.*, is read-only/,
    ],
  ])('%s', (_, patch, status, said) => {
    const { patched, read } = workspace({ out: 'old' });
    expect(patched(patch, REPLACE)).toMatchObject({ status, stderr: expect.stringMatching(said) });
    expect(read('out') === 'old').toBe(status === 2);
  });

  test('that fails under redirected standard output is exit 2', () => {
    expect(
      workspace().patched("fs.writeFileSync = () => fail('EIO')", `${SHORT} > out`).status,
    ).toBe(2);
  });
});

describe('a signal is handled', () => {
  test.each([
    ['a command waits for a pipe that nobody writes', 'batch pipe', '', 'SIGTERM'],
    ['the menu waits for a pipe that nobody writes', '', '3\n7\n22\npipe\n', 143],
    ['the menu waits for a pipe that nobody reads', '', '3\n9\n1\npipe\n', 143],
  ])('while %s', async (_, args, answers, end) => {
    const { shell, start } = workspace();
    shell('mkfifo pipe');
    const run = start(args);
    run.child.stdin.write(answers);
    if (answers) await vi.waitFor(() => expect(run.stdout).toMatch(/: pipe\n$/), PATIENCE);
    await new Promise((done) => setTimeout(done, 300));
    run.child.kill('SIGTERM');
    expect(await run.ended).toBe(end);
  });

  test('and a pipe is read once its writer comes', () => {
    expect(
      workspace().shell(
        "mkfifo pipe; (sleep 0.4; printf 'hp,cas\\n0,100\\n' > pipe) & aerofcn batch pipe",
      ).status,
    ).toBe(0);
  });
});

test.each([
  ['{\n"preset": "manual",\n"gamma": .5\n}', /not valid JSON on line 3/],
  ['{\n"gamma": 1.3,\n}', /not valid JSON on line 3/],
  ['{\n"gamma": 1.3\n', /not valid JSON on line 2/],
  [`{"gamma": 1.3${' \n'.repeat(600_000)}}`, /too large/],
])('constants file %# is refused with its line or its size', (file, cause) => {
  expect(workspace({ 'c.json': file }).run('alt=0 --model c.json').stderr).toMatch(cause);
});

test('a hard link to a file that is replaced keeps the old contents', () => {
  const { shell, read } = workspace({ 'out.csv': 'old' });
  shell('ln out.csv other.csv; aerofcn sweep alt=0..0:1 -o out.csv --force');
  expect([read('out.csv'), read('other.csv')]).toEqual([expect.stringMatching(/^alt/), 'old']);
});

test.each([
  ['is full', "fs.writeSync = () => fail('EAGAIN')"],
  ['takes only a part', 'fs.writeSync = (to, bytes) => real.writeSync(to, bytes, 0, 100)'],
])('an answer comes whole through a pipe that %s', (_, patch) => {
  const { run, patched } = workspace();
  const question = 'solve alt=0 mach=1';
  expect(run(question).stdout).toMatch(/Specific energy/);
  expect(patched(patch, question)).toEqual(run(question));
});
