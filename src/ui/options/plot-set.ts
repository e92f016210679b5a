import { renderSvgChart } from '../../chart/svg.js';
import { SweepChart } from '../../chart/sweep-chart.js';
import { renderTerminalChart } from '../../chart/terminal.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { writeSafely } from '../../io/safe-write.js';
import { findParameter, splitList } from '../../calculator/parse/read-parameter.js';
import { prepare } from '../../calculator/question/prepare.js';
import { checkCanShow } from '../../calculator/question/select-results.js';
import { Sweep } from '../../calculator/question/sweep.js';
import { createMenuQuery, readChoice } from '../../terminal/choose.js';
import { windowSize } from '../../terminal/window.js';
import { completeNames } from '../complete.js';
import type { Context } from '../context.js';
import { saveWithRetry } from '../file-questions.js';
import { askYesOrNo } from '../questions.js';
import { parameterMenu, findParameterByNumber } from './select-parameters.js';

/** Runs entry 9 of option 8, which plots the last set. */
export async function plotSet(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { last } = session.setPlan;
  if (!last) return dialog.refuse('There is no set to plot yet. Compute one with entry 5 or 6.');
  const parameters = await askParametersToPlot(context, last.sweep);
  const sweep = new Sweep(prepareToShow(parameters, last.sweep));
  const ys = parameters.map((parameter) => ({ parameter }));
  const drawing = new SweepChart(sweep, ys, session.units);
  for (const current of sweep.cases(last.branch)) drawing.add(current);
  const chart = drawing.finish();
  if (!chart) {
    return dialog.refuse('No case of the last set has a solution, so there is nothing to plot.');
  }

  const { columns, rows } = windowSize();
  await dialog.show(
    '',
    ...renderTerminalChart(chart, columns, rows - 1, dialog.style.curve).map((drawn) => ({
      drawn,
    })),
  );
  const question = {
    label: 'Save it as SVG?',
    help: 'You can open an SVG file in a browser, or put it in a report.',
  };
  if (!(await askYesOrNo(dialog, question, 'n'))) return;
  const name = await saveWithRetry(
    context,
    { label: 'SVG file name', help: 'The chart is saved under this name.', fallback: 'aroplt.svg' },
    (target) => writeSafely(target, [renderSvgChart(chart)]),
  );
  await dialog.show(`Saved the chart in ${name}.`);
}

/** Asks for the parameters to plot, by number or by name. Any result of the set can be named. */
function askParametersToPlot({ dialog, session }: Context, sweep: Sweep): Promise<Parameter[]> {
  const help =
    'Your choices are plotted against the varying parameter. You can also type the name of any result, such as hd or sigma.';
  const notes = dialog.isOnScreen ? ['Choose one or more, such as 5,3 or cas,tas,sigma'] : [];
  const text = { title: 'Select Parameter to Plot', promptName: 'Parameters to plot', help };
  const menu = { ...parameterMenu(session, text), notes };
  const query = { ...createMenuQuery(dialog, menu), complete: completeNames };
  return dialog.ask(query, (answer) => {
    const isItem = (text: string): boolean =>
      /^\d+$/.test(text) || findParameter(text) !== undefined;
    const parameters = splitList(answer, isItem).map(
      (item) =>
        findParameter(item)?.parameter ??
        (findParameterByNumber(session, readChoice(item, menu)) as Parameter),
    );
    const { question } = prepareToShow(parameters, sweep);
    for (const parameter of parameters) checkCanShow(parameter, question);
    return [...new Set(parameters)];
  });
}

/** Prepares a set's question again, so that it also computes the results that must be requested. */
function prepareToShow(parameters: readonly Parameter[], { prepared }: Sweep): Sweep['prepared'] {
  const named = parameters.filter(({ isOnlyOnRequest }) => isOnlyOnRequest);
  return prepare(prepared.terms, prepared.setup, { named, writesAllResults: true });
}
