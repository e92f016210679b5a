import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import { RunningPrompt } from '../../src/terminal/running-prompt.js';
import { outputStyle } from '../../src/terminal/style.js';

// Inquirer's own search, which here takes 5 ms to start, to find each list, and to answer.
vi.mock('@inquirer/prompts', async (importOriginal) => {
  const inquirer = await importOriginal();
  const search = async (config, context) => {
    await sleep(5);
    const source = (term) => sleep(5).then(() => config.source(term));
    return sleep(5, await inquirer.search({ ...config, source }, context));
  };
  return { ...inquirer, search };
});

beforeEach(() => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  return () => write.mockRestore();
});

const DOWN = '\x1b[B';

async function answerWith(keys, settings) {
  const draft = { line: '', highlighted: undefined };
  const prompt = { text: 'Option:', draft, history: [], style: await outputStyle(), ...settings };
  const running = await RunningPrompt.open(prompt, () => false);
  try {
    for (const key of keys) await running.send(key);
    return await running.submit();
  } finally {
    await running.close();
  }
}

const findColumns = (term) =>
  ['none', 'altitude', 'airspeed']
    .filter((name) => name.includes(term))
    .map((name) => ({ name, value: name }));
const searchWith = (find) => ({ widget: { kind: 'search', heading: 'Which column?', find } });

test.each([
  [[DOWN], 'altitude'],
  [['a', DOWN], 'airspeed'],
  [['a', 'x'], 'ax'],
])('a slow search answers %j with %s', async (keys, answer) => {
  expect(await answerWith(keys, searchWith(findColumns))).toBe(answer);
});

test('a fault in the preview is thrown, and the line typed so far is not an answer', async () => {
  const preview = (line) => {
    if (line === 'alt=3') throw new TypeError('injected');
  };
  await expect(answerWith('alt=30000 mach=0.8', { preview })).rejects.toThrow('injected');
});

test('a fault in a search is thrown', async () => {
  const find = (term) => {
    if (term === 'a') throw new TypeError('injected');
    return findColumns(term);
  };
  await expect(answerWith('al', searchWith(find))).rejects.toThrow('injected');
});
