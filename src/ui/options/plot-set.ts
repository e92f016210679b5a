import { svgChart } from '../../chart/svg.js';
import { SweepChart } from '../../chart/sweep-chart.js';
import { terminalChart } from '../../chart/terminal.js';
import { writeSafely } from '../../io/safe-write.js';
import { windowSize } from '../../terminal/window.js';
import type { Context } from '../context.js';
import { save } from '../file-questions.js';
import { askYesOrNo } from '../questions.js';
import { askParameter } from './select-parameters.js';

/** Option 8, entry 9. */
export async function plotSet(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { last } = session.setPlan;
  if (!last) return dialog.refuse('There is no set to plot yet. Compute one with 5 or 6.');
  const parameter = await askParameter(
    context,
    'Select Parameter to Plot',
    'It is drawn against the varying parameter.',
  );
  const drawing = new SweepChart(last.sweep, [parameter], session.units);
  for (const current of last.cases) drawing.add(current);
  const chart = drawing.finish();
  if (!chart) {
    return dialog.refuse('No case of the last set has a solution, so there is nothing to plot.');
  }

  const { columns, rows } = windowSize();
  await dialog.show(
    '',
    ...terminalChart(chart, columns, rows - 1, dialog.style.curve).map((drawn) => ({ drawn })),
  );
  if (
    !(await askYesOrNo(
      dialog,
      { label: 'Save it as SVG?', help: 'An SVG file opens in a browser, and goes into a report.' },
      'n',
    ))
  ) {
    return;
  }
  const name = await save(
    context,
    { label: 'SVG file name', help: 'The chart is saved under this name.', fallback: 'aroplt.svg' },
    (target) => writeSafely(target, [svgChart(chart)]),
  );
  await dialog.show(`Saved the chart in ${name}.`);
}
