import {
  BREAKPOINTS,
  BREAKPOINT_KEYS,
  type ConstantInfo,
  type Constants,
  SCALARS,
  SCALAR_KEYS,
} from '../../core/atmosphere/constants.js';
import type { Model } from '../../core/atmosphere/model.js';
import { type Kind, fromUnit, unitInSet } from '../../core/units.js';
import { MAX_LINE_LENGTH, checkIsText, countLineBreaks, decodeText } from '../../io/decode.js';
import { cannot } from '../../io/file-error.js';
import { withInput } from '../../io/input.js';
import { checkKeys, refuseModel } from '../../calculator/setup/check-model.js';
import { createModel } from '../../calculator/setup/create-model.js';
import { readQuantity } from '../../calculator/parse/read-quantity.js';
import { withErrorLocation } from '../../calculator/present/input-error.js';
import { quoteText } from '../../calculator/present/printable.js';

const FORMAT = 'aerofcn-constants';
const VERSION = 1;

/**
 * Returns the constants as JSON, in SI units and at full precision, so that reading the file gives
 * exactly the same model.
 */
export function constantsToJson(constants: Constants): string {
  const formatValue = (value: number, { kind }: ConstantInfo): number | string =>
    kind === 'none' ? value : `${value} ${unitInSet(kind, 'metric').name}`;
  const file = {
    format: FORMAT,
    version: VERSION,
    ...Object.fromEntries(
      SCALAR_KEYS.map((key) => [key, formatValue(constants[key], SCALARS[key])]),
    ),
    layers: constants.layers.map((layer) =>
      Object.fromEntries(
        BREAKPOINT_KEYS.map((key) => [key, formatValue(layer[key], BREAKPOINTS[key])]),
      ),
    ),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

export function readConstantsFile(path: string): Promise<Model> {
  return withInput(path, async (input) => {
    checkIsText(input, 'JSON');
    let text = '';
    for await (const piece of decodeText(input.name, input.chunks)) {
      text += piece;
      if (text.length > MAX_LINE_LENGTH) {
        throw cannot('read', path, 'it is too large for a constants file');
      }
    }
    return modelFromJson(text);
  });
}

export function modelFromJson(text: string): Model {
  const file = parseJson(text);
  checkKeys(file, ['format', 'version', 'preset', ...SCALAR_KEYS, 'layers'], 'the constants');
  const { format = FORMAT, version = VERSION, layers, ...rest } = file;
  if (format !== FORMAT) refuseModel(`The format must be "${FORMAT}".`);
  if (version !== VERSION && version !== String(VERSION)) {
    refuseModel(
      `This release reads only version ${VERSION} of the format. For a later version, use a newer aerofcn.`,
    );
  }
  const convertLayer = (layer: unknown, index: number): unknown => {
    checkKeys(layer, BREAKPOINT_KEYS, `layer ${index + 1}`);
    return convertValuesToSI(layer, BREAKPOINTS, ` of layer ${index + 1}`);
  };
  // `createModel` rejects any value that still has the wrong type.
  const options: object = {
    ...convertValuesToSI(rest, SCALARS),
    layers: Array.isArray(layers) ? layers.map(convertLayer) : layers,
  };
  return createModel(options);
}

function convertValuesToSI(
  entries: Record<string, unknown>,
  table: Partial<Record<string, ConstantInfo>>,
  location = '',
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(entries).map(([key, value]) => {
      const kind = table[key]?.kind;
      return [
        key,
        kind ? withErrorLocation(key + location, () => readConstant(value, kind)) : value,
      ];
    }),
  );
}

function readConstant(written: unknown, kind: Kind): number {
  if (typeof written !== 'number' && typeof written !== 'string') {
    refuseModel('The value must be a number.');
  }
  // Commas are rejected because "1,400" could mean either 1400 or 1.4.
  if (String(written).includes(',')) {
    refuseModel('Write the number with a decimal point and no commas.');
  }
  const { value, unit } = readQuantity(String(written), kind);
  if (unit) return fromUnit(value, unit);
  if (kind === 'none') return value;
  return refuseModel(
    `The value needs its unit, as in "${value} ${unitInSet(kind, 'metric').name}".`,
  );
}

function parseJson(text: string): unknown {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    refuseModel(
      `This is not valid JSON on line ${findSyntaxErrorLine(text)}. Check the quotes, commas and numbers; comments are not allowed.`,
    );
  }
  checkNoRepeatedKey(text);
  return parsed;
}

/**
 * Returns the line number of a syntax error. Node does not always report the position, so a binary
 * search finds the longest prefix whose only error is that it ends early.
 */
function findSyntaxErrorLine(json: string): number {
  const isUnfinished = (length: number): boolean => {
    try {
      JSON.parse(json.slice(0, length));
      return true;
    } catch (error) {
      return new RegExp(`Unexpected end|position ${length}\\b`).test(String(error));
    }
  };
  let validLength = 0;
  for (let step = 2 ** Math.ceil(Math.log2(json.length + 1)); step >= 1; step /= 2) {
    if (validLength + step <= json.length && isUnfinished(validLength + step)) validLength += step;
  }
  return countLineBreaks(json.slice(0, Math.min(validLength, json.trimEnd().length))) + 1;
}

/** Rejects a duplicate key, because `JSON.parse` would silently keep the last value. */
function checkNoRepeatedKey(json: string): void {
  const objects: Set<string>[] = [];
  for (const [token, text, colon] of json.matchAll(/[{}]|"((?:[^"\\]|\\.)*)"\s*(:)?/g)) {
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (colon && text !== undefined) {
      if (objects.at(-1)?.has(text)) refuseModel(`The key ${quoteText(text)} appears twice.`);
      objects.at(-1)?.add(text);
    }
  }
}
