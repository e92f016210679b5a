import { formatCautionLine } from '../calculator/present/caution-text.js';
import {
  type ReadableFormat,
  type ReadableTable,
  encodeReadableTable,
} from '../files/formats/readable-table.js';
import type { Destination } from './destination.js';
import type { Host } from './host.js';

// A readable table has its cautions under it, so that they stay with the numbers when the table is
// saved or pasted. Some cautions are reported before the table starts, such as those about a day
// file, so the command runs on a host that holds them back.

/** Runs a command, and holds back its cautions until it writes a table or ends. */
export async function withHeldCautions<T>(host: Host, run: (host: Host) => Promise<T>): Promise<T> {
  const held: string[] = [];
  const holdingHost: Host = {
    isTerminal: host.isTerminal,
    get size() {
      return host.size;
    },
    shell: host.shell,
    ...(host.menu && { menu: host.menu }),
    tell(...messages) {
      held.push(...messages.filter(isCaution));
      host.tell(...messages.filter((message) => !isCaution(message)));
    },
    takeCautions: () => held.splice(0),
    print: (lines) => host.print(lines),
    write: (chunk) => host.write(chunk),
    checkpoint: () => host.checkpoint(),
  };
  try {
    return await run(holdingHost);
  } finally {
    host.tell(...held);
  }
}

/**
 * Writes a table, with every caution of the command under it. If the table goes to a file, the
 * cautions are also shown to the user.
 *
 * @param buildReport Returns the command's final messages. It is called after the last row.
 */
export async function writeReadableTable<Row>(
  destination: Destination,
  format: ReadableFormat,
  table: ReadableTable<Row>,
  buildReport: () => readonly string[] = () => [],
): Promise<void> {
  const { host } = destination;
  let messages: readonly string[] = [];
  await destination.write(
    encodeReadableTable(table, format, () => {
      const report = buildReport();
      messages = [...new Set([...(host.takeCautions?.() ?? []), ...report])];
      // On a terminal, `tell` puts the cautions under the table, and wraps them to the window.
      return destination.isTerminal ? [] : messages.filter(isCaution);
    }),
  );
  const isPiped = destination.name === undefined && !destination.isTerminal;
  host.tell(...messages.filter((message) => !(isPiped && isCaution(message))));
}

function isCaution(message: string): boolean {
  return message.startsWith(formatCautionLine(''));
}
