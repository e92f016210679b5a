import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { placeCaptions } from '../../src/chart/captions.js';
import { renderSvgChart } from '../../src/chart/svg.js';
import { renderTerminalChart } from '../../src/chart/terminal.js';
import { between, runs } from '../support/reference.js';

const FORMAT = {
  frame: { width: 300, height: 200 },
  cell: { width: 2, height: 2 },
  markerSize: { width: 12, height: 12 },
  isGraphic: true,
  measure: (text) => ({ width: 7 * text.length + 6, height: 14 }),
};

const markers = (points) => ({ role: 'inside', label: 'Points', style: 0, runs: [], points });
const line = (role, caption, ...run) => ({
  role,
  label: role,
  caption,
  style: 1,
  runs: [run.map(([x, y]) => ({ x, y }))],
});

/** Returns the corners of a box, without the two pixels of empty space around its text or marker. */
function cornersOf({ centre, width, height, angle = 0 }) {
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([across, down]) => {
    const [x, y] = [across * (width / 2 - 2), down * (height / 2 - 2)];
    return [
      centre.x + x * Math.cos(angle) - y * Math.sin(angle),
      centre.y + x * Math.sin(angle) + y * Math.cos(angle),
    ];
  });
}

/** Two rectangles overlap unless one of their four axes separates them. */
function overlap(one, other) {
  const angles = [one, other].flatMap(({ angle = 0 }) => [angle, angle + Math.PI / 2]);
  return angles.every((angle) => {
    const [a, b] = [one, other].map((box) =>
      cornersOf(box).map(([x, y]) => x * Math.cos(angle) + y * Math.sin(angle)),
    );
    return Math.max(...a) > Math.min(...b) && Math.max(...b) > Math.min(...a);
  });
}

test('captions stay in the frame, and cover neither each other nor a marker', () => {
  const position = fc.tuple(between(0, 300), between(0, 200));
  const clustered = fc.tuple(between(120, 180), between(80, 120));
  const scene = fc.tuple(
    fc.array(fc.oneof(position, clustered), { maxLength: 20 }),
    fc.array(fc.tuple(position, position), { maxLength: 6 }),
  );
  const property = fc.property(scene, ([positions, ends]) => {
    const points = positions.map(([x, y], index) => ({ x, y, caption: `point ${index}` }));
    const lines = ends.map((pair, index) =>
      line(index % 2 ? 'boundary' : 'contour', '250 kt', ...pair),
    );
    const { captions, note } = placeCaptions([...lines, markers(points)], FORMAT);
    const boxes = captions.map(({ box }) => box);
    const markerBoxes = points.map((centre) => ({ centre, ...FORMAT.markerSize }));
    const isCovering = (box, index) =>
      [...boxes.slice(0, index), ...markerBoxes].some((other) => overlap(box, other));
    expect(boxes.filter(isCovering)).toEqual([]);
    expect(
      boxes.flatMap(cornersOf).filter(([x, y]) => x < 0 || x > 300 || y < 0 || y > 200),
    ).toEqual([]);
    expect(captions.length + Number(note?.match(/\d+/) ?? 0)).toBe(points.length + lines.length);
  });
  fc.assert(property, runs(10));
});

test('markers at the same position all get captions, some on leader lines', () => {
  const points = [...'abcdefgh'].map((letter) => ({ x: 150, y: 100, caption: `point ${letter}` }));
  const { captions, note } = placeCaptions([markers(points)], FORMAT);
  expect([captions.length, note]).toEqual([8, undefined]);
  expect(captions.some(({ leader }) => leader)).toBe(true);
});

test('a caption without a leader is nearer to its own marker than to any other', () => {
  const points = [0, 1, 2, 3].map((index) => ({
    x: 120 + 16 * index,
    y: 100,
    caption: `point ${index}`,
  }));
  const distance = ({ x, y }, { centre, width, height }) =>
    Math.hypot(
      Math.max(0, Math.abs(x - centre.x) - width / 2),
      Math.max(0, Math.abs(y - centre.y) - height / 2),
    );
  const adjacent = placeCaptions([markers(points)], FORMAT).captions.filter(
    ({ leader }) => !leader,
  );
  expect(adjacent).not.toEqual([]);
  for (const { text, box } of adjacent) {
    expect(points.toSorted((a, b) => distance(a, box) - distance(b, box))[0].caption).toBe(text);
  }
});

test("a short boundary's caption has a leader if there is no room beside it", () => {
  const curves = [
    line('boundary', 'a long caption', [150, 110], [150, 90]),
    markers([
      { x: 135, y: 100 },
      { x: 165, y: 100 },
    ]),
  ];
  const [{ leader }] = placeCaptions(curves, FORMAT).captions;
  expect(leader[0].x).toBe(150);
});

test("a contour's caption follows the line, and a boundary's is outside the region", () => {
  const curves = [
    line('contour', '250 kt', [0, 200], [200, 0]),
    line('boundary', 'limit', [250, 200], [250, 0]),
  ];
  const [boundary, contour] = placeCaptions(curves, FORMAT).captions.map(({ box }) => box);
  expect(contour.centre.x + contour.centre.y).toBeCloseTo(200);
  expect(contour.angle).toBeCloseTo(-Math.PI / 4);
  expect(boundary.centre.x).toBeGreaterThan(257);
  expect(boundary.angle).toBeCloseTo(-Math.PI / 2);
});

describe('a chart with captions', () => {
  const variable = { name: 'x', label: 'X', noun: 'x', unit: '' };
  const chartOf = (...captions) => ({
    title: 'Title',
    subtitle: '',
    x: variable,
    xRange: [0, 1],
    yRange: [0, 1],
    panels: [
      {
        variables: [variable],
        curves: [markers(captions.map((caption) => ({ x: 0.5, y: 0.5, caption })))],
      },
    ],
  });

  test('keeps text as text in SVG', () => {
    expect(renderSvgChart(chartOf('<b>&'))).toContain('>&lt;b&gt;&amp;</text>');
  });

  test('writes a caption next to its marker in a terminal', () => {
    expect(renderTerminalChart(chartOf('cruise'), 80, 23).join('\n')).toContain('● cruise');
  });

  test('says how many captions do not fit', () => {
    const chart = chartOf('a', 'w'.repeat(90));
    expect(renderSvgChart(chart)).toContain('No room for 1 label');
    expect(renderTerminalChart(chart, 80, 23).join('\n')).toContain('No room for 1 label');
  });
});
