import type { Layer, LayerOptions } from '../../core/atmosphere/layer.js';
import { checkLayerCount } from '../../calculator/setup/check-model.js';

/** Metres between the bases of layers that are added. */
const NEW_LAYER_DEPTH = 1000;

/**
 * The layers cut or extended to a count. Those taken off earlier come back first; any more carry on
 * the last one, so that they change nothing until they are edited.
 */
export function withLayerCount(
  layers: readonly Layer[],
  count: number,
  earlier: readonly Layer[],
): LayerOptions[] {
  checkLayerCount(count);
  const result: LayerOptions[] = layers.slice(0, count);
  while (result.length < count) {
    const { altitude, gradient } = result.at(-1) as LayerOptions;
    const removed = earlier[result.length];
    result.push(
      removed && removed.altitude > altitude
        ? removed
        : { altitude: altitude + NEW_LAYER_DEPTH, gradient },
    );
  }
  return result;
}
