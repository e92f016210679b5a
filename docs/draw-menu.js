// Runs the menu in a real pseudo-terminal, and writes its screen as an SVG: node docs/draw-menu.js > docs/menu.svg
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';

const [COLUMNS, ROWS] = [80, 20];
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [8.4, 18, 16];
const INK = '#d8dee9';
const PALETTE = ['#2e3440', '#bf616a', '#a3be8c', '#ebcb8b', '#81a1c1', '#b48ead', '#88c0d0', INK];

/** What is typed, and what the screen shows once that has been taken in. */
const STEPS = [
  ['', 'Option [1]:'],
  ['units aviation\rFL200 300KCAS oat=-20C # point 1\rwith 320KCAS # point 2\r', 'Case 2'],
  ['cases\r\x1b', '9 End program'],
  ['\x1b[B', '❯  2'],
];

const folder = mkdtempSync(join(tmpdir(), 'aerofcn-picture-'));
const screen = new xterm.Terminal({ cols: COLUMNS, rows: ROWS, allowProposedApi: true });
const program = fileURLToPath(new URL('../bin/aerofcn.js', import.meta.url));
const child = pty.spawn(process.execPath, [program], {
  cwd: folder,
  cols: COLUMNS,
  rows: ROWS,
  env: { TERM: 'xterm' },
});
child.onData((data) => screen.write(data));

function lines() {
  const { active } = screen.buffer;
  const all = Array.from({ length: ROWS }, (_, row) => active.getLine(active.baseY + row));
  return all.slice(0, all.findLastIndex((line) => line.translateToString(true) !== '') + 1);
}

function attributesOf(cell) {
  const colour = cell.isFgPalette() ? ` fill="${PALETTE[cell.getFgColor() % 8]}"` : '';
  return (
    colour + (cell.isBold() ? ' font-weight="bold"' : '') + (cell.isDim() ? ' opacity="0.6"' : '')
  );
}

/** Each word has its own place, so the columns hold in whatever font the viewer has. */
function elementOf(line, row) {
  const words = [...line.translateToString(true).matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const text = word.replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`);
    return `<tspan x="${(MARGIN + index * CELL_WIDTH).toFixed(1)}"${attributesOf(line.getCell(index))}>${text}</tspan>`;
  });
  return `<text y="${MARGIN + (row + 0.8) * CELL_HEIGHT}">${words.join(' ')}</text>`;
}

try {
  for (const [keys, text] of STEPS) {
    child.write(keys);
    for (let tries = 0; !lines().some((line) => line.translateToString().includes(text)); tries++) {
      if (tries === 400) throw new Error(`The screen never showed "${text}".`);
      await sleep(50);
    }
  }
  const [width, height] = [
    COLUMNS * CELL_WIDTH + 2 * MARGIN,
    lines().length * CELL_HEIGHT + 2 * MARGIN,
  ];
  console.log(
    [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="${INK}">`,
      '<title>The menu of aerofcn in a terminal</title>',
      `<rect width="${width}" height="${height}" rx="8" fill="${PALETTE[0]}"/>`,
      ...lines().map(elementOf),
      '</svg>',
    ].join('\n'),
  );
} finally {
  child.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true });
}
