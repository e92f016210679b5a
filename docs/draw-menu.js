// Draws the README's picture: node docs/draw-menu.js > docs/menu.svg
// It runs the menu in a real pseudo-terminal, and writes two of its screens side by side as SVG.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';

const [COLUMNS, ROWS] = [60, 60];
const [CELL_WIDTH, CELL_HEIGHT, MARGIN, GAP] = [8.4, 18, 16, 12];
const PANEL_WIDTH = Math.ceil(COLUMNS * CELL_WIDTH) + 2 * MARGIN;
const INK = '#d8dee9';
const PALETTE = ['#2e3440', '#bf616a', '#a3be8c', '#ebcb8b', '#81a1c1', '#b48ead', '#88c0d0', INK];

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

/** Types the keys, and returns the screen's lines from the one that has `first` to the one that has `last`. */
async function typeAndRead(keys, first, last) {
  child.write(keys);
  for (let tries = 0; tries < 400; tries++) {
    const { active } = screen.buffer;
    const lines = Array.from({ length: ROWS }, (_, row) => active.getLine(active.baseY + row));
    const start = lines.findIndex((line) => line.translateToString().includes(first));
    const end = lines.findLastIndex((line) => line.translateToString().includes(last));
    if (start >= 0 && end > start) return lines.slice(start, end + 1);
    await sleep(50);
  }
  throw new Error(`The screen never showed "${first}" and then "${last}".`);
}

function styleAttributes(cell) {
  const colour = cell.isFgPalette() ? ` fill="${PALETTE[cell.getFgColor() % 8]}"` : '';
  return (
    colour + (cell.isBold() ? ' font-weight="bold"' : '') + (cell.isDim() ? ' opacity="0.6"' : '')
  );
}

/** Positions each word separately, so that the columns line up in any font. */
function drawLine(line, row) {
  const words = [...line.translateToString(true).matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const text = word.replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`);
    return `<tspan x="${(MARGIN + index * CELL_WIDTH).toFixed(1)}"${styleAttributes(line.getCell(index))}>${text}</tspan>`;
  });
  return `<text y="${(MARGIN + (row + 0.8) * CELL_HEIGHT).toFixed(1)}">${words.join(' ')}</text>`;
}

/** Returns the SVG document. Each panel is a list of text elements. */
function drawPicture(panels) {
  const width = panels.length * (PANEL_WIDTH + GAP) - GAP;
  const height = Math.max(...panels.map(({ length }) => length)) * CELL_HEIGHT + 2 * MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="${INK}">`,
    "<title>The menu of aerofcn as it starts, and the manual's Case 1</title>",
    ...panels.flatMap((elements, index) => [
      `<g transform="translate(${index * (PANEL_WIDTH + GAP)})">`,
      `<rect width="${PANEL_WIDTH}" height="${height}" rx="8" fill="${PALETTE[0]}"/>`,
      ...elements,
      '</g>',
    ]),
    '</svg>',
  ].join('\n');
}

try {
  const menu = (await typeAndRead('', 'AeroFcn', 'Option [1]:')).map(drawLine);
  const case1 = (await typeAndRead('2\r30000\r0.8\r3\r', 'Case 1', 'Specific energy')).map(
    drawLine,
  );
  console.log(drawPicture([menu, case1]));
} finally {
  child.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true });
}
