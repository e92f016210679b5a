import { DEFAULT_MODEL } from '../../src/core/atmosphere/model.js';
import { findEnvelope } from '../../src/core/envelope/envelope.js';
import { PARAMETER } from '../../src/core/quantities/parameters.js';

export const max = (key, value) => ({ side: 'max', parameter: PARAMETER[key], value });
export const min = (key, value) => ({ side: 'min', parameter: PARAMETER[key], value });

export const dayWithOffset = (offset) => ({
  model: DEFAULT_MODEL,
  air: { kind: 'standard', offset },
});

export const envelopeOf = (limits, offset = 0) => findEnvelope(limits, dayWithOffset(offset));
