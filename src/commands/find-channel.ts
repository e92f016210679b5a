import { findParameter } from '../calculator/parse/read-parameter.js';
import { findPlottedResult, namePlottedResult } from '../calculator/parse/read-plotted.js';
import { formatCautionLine } from '../calculator/present/caution-text.js';
import { toPrintable, quoteText } from '../calculator/present/printable.js';
import type { ChartChannel, FindChannel } from '../chart/source.js';
import { parseColumnNumber, findColumnsByName } from '../files/table/columns/references.js';

/**
 * Returns a function that finds the column for a typed name. The name can be the name of a result,
 * a column heading, the parameter that a column holds, or a column number such as `@7`. If several
 * columns match, the function tells the user which one it chose.
 */
export function createChannelFinder(tell: (message: string) => void): FindChannel {
  const reportedNames = new Set<string>();
  return (typed, channels) => {
    const name = typed.replace(/^@(?=.)/, '');
    const [first, second] = findMatchingChannels(typed, name, channels);
    if (first !== undefined && second !== undefined && !reportedNames.has(name)) {
      reportedNames.add(name);
      tell(
        formatCautionLine(
          `Several columns are called ${quoteText(name)}. The chart shows the first. To draw the second, write @${second + 1}.`,
        ),
      );
    }
    return first ?? (typed === name ? undefined : parseColumnNumber(name, channels.length));
  };
}

function findMatchingChannels(
  typed: string,
  name: string,
  channels: readonly ChartChannel[],
): number[] {
  const parameter = findParameter(name)?.parameter;
  const result = findPlottedResult(name);
  const firstWhere = (test: (channel: ChartChannel) => boolean | undefined): number[] =>
    [channels.findIndex(test)].filter((column) => column >= 0);
  const holdsParameter = (channel: ChartChannel): boolean =>
    parameter !== undefined &&
    (channel.parameter ?? findParameter(channel.name)?.parameter) === parameter;
  const spellings = channels.map((channel) =>
    channel.isResult ? [] : (channel.spellings ?? [channel.name]).map(toPrintable),
  );
  const matchesByPriority = [
    firstWhere((channel) => channel.isResult && channel.name === typed),
    findColumnsByName(typed, spellings),
    findColumnsByName(name, spellings),
    firstWhere((channel) => channel.isResult && holdsParameter(channel)),
    firstWhere((channel) => channel.isBest && holdsParameter(channel)),
    firstWhere(holdsParameter),
    firstWhere((channel) => result && channel.name === namePlottedResult(result)),
  ];
  return matchesByPriority.find(({ length }) => length > 0) ?? [];
}
