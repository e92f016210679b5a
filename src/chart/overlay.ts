import { findUnit, findUnitKind } from '../calculator/parse/read-unit.js';
import { formatCautionLine } from '../calculator/present/caution-text.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import { convertUnit } from '../core/units.js';
import { ChartBuilder, type ChartVariables, type PointSink, formatFamilyValue } from './builder.js';
import type { Chart, ChartVariable } from './chart.js';
import type { RowCurves } from './from-rows.js';
import { type ChartOptionsRequest, readChartOptions } from './read-range.js';
import type { ChartColumns } from './source.js';

const FILE: ChartVariable = { name: 'file', label: 'File', noun: 'file', unit: '' };

type Conversion = (value: number) => number;

/** Draws the curves of several files in one chart, whose axes have the first file's units. */
export class Overlay {
  private readonly variables: ChartVariables;
  private readonly isXTime: boolean;
  private readonly builder: ChartBuilder;
  private readonly files: { readonly name: string; readonly curves: RowCurves }[] = [];

  constructor({ variables: { x, ys }, firstX, isXTime }: RowCurves, request: ChartOptionsRequest) {
    this.variables = { x, ys, family: FILE };
    this.isXTime = isXTime;
    const options = readChartOptions(request, x, ys, firstX);
    this.builder = new ChartBuilder({ ...this.variables, ...options });
  }

  /**
   * Names the column of a later file that matches the x axis. Returns undefined for a log's time
   * column, which is the default, and has a different heading in each kind of log.
   */
  nameXColumn({ timeColumn, hasTime }: ChartColumns): string | undefined {
    if (this.isXTime && timeColumn !== undefined) return undefined;
    return this.isXTime && hasTime ? 'time' : this.variables.x.name;
  }

  /**
   * Returns the sink for a file's points, which converts them and labels them with the file's name.
   *
   * @throws InputError if one of the file's columns cannot be converted to the unit of its axis.
   */
  addFile(name: string, curves: RowCurves, tell: (message: string) => void): PointSink {
    const { x, ys, family } = curves.variables;
    if (ys.length !== this.variables.ys.length) {
      refuseInput('Two names after --y mean the same column in only one of the files. Remove one.');
    }
    const convertX = findConversion(x, this.variables.x, tell);
    const convertYs = ys.map((y, index) =>
      findConversion(y, this.variables.ys[index] as ChartVariable, tell),
    );
    this.files.push({ name, curves });
    return {
      break: () => this.builder.break(),
      add: (xValue, yValues, value) => {
        if (Number.isNaN(value)) return this.builder.break();
        const label =
          family && value !== undefined
            ? `${name}, ${family.name} ${formatFamilyValue(value, family.unit)}`
            : name;
        const converted = yValues.map((y, index) => (y === undefined ? y : convertYs[index]?.(y)));
        this.builder.add(convertX(xValue), converted, label);
      },
    };
  }

  /** The subtitle names the inputs that each file held constant. */
  finish(): Chart {
    const descriptions = this.files.flatMap(({ name, curves }) => {
      const held = curves.describeHeldInputs();
      return held.length > 0 ? `${name} at ${formatList(held)}` : [];
    });
    return this.builder.finish([], descriptions.join('; '));
  }
}

function findConversion(
  from: ChartVariable,
  to: ChartVariable,
  tell: (message: string) => void,
): Conversion {
  const difference = `${quoteText(from.name)} ${describeUnit(from)}, but the first file's ${quoteText(to.name)} ${describeUnit(to)}.`;
  const refuse = (): never => refuseInput(`${difference} They cannot share an axis.`);
  if (Boolean(from.isClock) !== Boolean(to.isClock)) refuse();
  if (from.unit === to.unit) return (value) => value;
  if (from.unit === '' || to.unit === '') {
    tell(formatCautionLine(`${difference} The values are drawn without conversion.`));
    return (value) => value;
  }
  const knownKind = to.kind ?? from.kind;
  const kind = knownKind ?? findUnitKind(to.unit) ?? refuse();
  const fromUnit = findUnit(from.unit, kind) ?? refuse();
  const toUnit = findUnit(to.unit, kind) ?? refuse();
  if (!knownKind && convertUnit(0, fromUnit, toUnit) !== 0) {
    const assumption = 'The values are converted as temperatures, not as temperature differences.';
    tell(formatCautionLine(`${difference} ${assumption}`));
  }
  return (value) => convertUnit(value, fromUnit, toUnit);
}

function describeUnit({ unit, isClock }: ChartVariable): string {
  if (isClock) return 'is a time of day';
  return unit === '' ? 'has no unit' : `is in ${unit}`;
}
