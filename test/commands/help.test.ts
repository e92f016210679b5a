import { describe, expect, test } from 'vitest';
import { readArguments } from '../../src/commands/arguments.js';
import { COMMANDS } from '../../src/commands/command-table.js';
import { FLAGS } from '../../src/commands/flags.js';
import { command } from '../support/host.js';

const readHelp = async (name) => (await command(`${name} --help`)).stdout;

/** Asks the argument parser, so that the test does not depend on the lists that the help uses. */
function accepts(name, flag) {
  const { value, choices = ['1'] } = FLAGS[flag];
  const args = [name, `--${flag}`, value && choices[0], '--help'].filter(Boolean);
  try {
    readArguments(args);
    return true;
  } catch (error) {
    expect(error.message).toContain(`has no option "--${flag}"`);
    return false;
  }
}

/** Returns the flags that have a row of their own with an explanation. */
function findExplainedFlags(help) {
  const rows = help.matchAll(/^ {2}(?:-\w, )?--([\w-]+)(?: [A-Z=.]+)? +[a-z]+ .+$/gm);
  return [...rows].map(([, flag]) => flag);
}

/** Returns each other help that this one refers to, with the flags to look up there. */
function findReferences(help) {
  const references = help.matchAll(
    /See "aerofcn (\w+) --help" for:((?:\s+(?:-\w\/)?--[\w-]+(?=\s))+)/g,
  );
  return [...references].map(([, name, flags]) => ({ name, flags: flags.match(/(?<=--)\S+/g) }));
}

describe.each(['', ...Object.keys(COMMANDS)])('aerofcn %s --help', (name) => {
  test('explains each accepted flag, or refers to a help that explains it', async () => {
    const help = await readHelp(name);
    const covered = findExplainedFlags(help);
    for (const reference of findReferences(help)) {
      const explainedThere = findExplainedFlags(await readHelp(reference.name));
      expect(explainedThere).toEqual(expect.arrayContaining(reference.flags));
      covered.push(...reference.flags);
    }
    const accepted = Object.keys(FLAGS).filter((flag) => accepts(name, flag));
    expect([...covered, 'help'].sort()).toEqual(accepted.sort());
  });

  test('mentions -o among the options, if the command accepts it', async () => {
    const [options] = (await readHelp(name)).split('Examples:');
    expect(/ -o(, |\/)--output/.test(options)).toBe(accepts(name, 'output'));
  });

  test('is also shown by -h', async () => {
    expect((await command(`${name} -h`)).stdout).toBe(await readHelp(name));
  });
});

test('the main help lists every command, and says how to get its help', async () => {
  const help = await readHelp('');
  expect(help.match(/(?<=^ {2})[a-z]+(?= {2})/gm).join(' ')).toBe(
    'solve sweep batch calibrate envelope plot export menu resume list',
  );
  expect(help).toContain('add -h or --help');
});

test('the help of sweep writes a range as the docs do', async () => {
  expect(await readHelp('sweep')).toMatch(/^Usage: .* NAME=FROM\.\.TO:STEP/);
});

test('the help says which sheet is read by default', async () => {
  expect(await readHelp('export')).toMatch(/default: the first visible\s+sheet that has a table/);
});
