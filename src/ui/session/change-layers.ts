import type { Layer, LayerOptions } from '../../core/atmosphere/layer.js';
import { checkLayerCount } from '../../calculator/setup/check-model.js';

/** The height in metres of each layer that is added. */
const NEW_LAYER_DEPTH = 1000;

/**
 * Removes or adds layers to reach a count. Layers that were removed earlier are restored first. Any
 * further layers continue the last layer, so they change nothing until they are edited.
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
