import type { LegsCaution, LegsFault } from '../../core/legs.js';
import type { Unit } from '../../core/units.js';
import { formatBrief } from './format-number.js';
import { formatQuantity, formatApproximate } from './phrases.js';

export function describeLegsFault(fault: LegsFault, speedUnit: Unit): string {
  switch (fault.why) {
    case 'too-few':
      return `At least three legs are needed to find the airspeed and the wind, but there ${fault.count === 1 ? 'is' : 'are'} ${fault.count}.`;
    case 'no-circle':
      return 'These legs do not determine an airspeed. Fly in three different directions or more, ideally about 120 degrees apart.';
    case 'direction':
      return `The direction ${formatBrief(fault.leg.direction)} is out of range: it must be from 0 to 360 degrees.`;
    case 'speed':
      return `The ground speed ${formatQuantity(fault.leg.groundSpeed, speedUnit)} is out of range: it must be zero or more.`;
  }
}

export function describeLegsCaution(caution: LegsCaution, speedUnit: Unit): string {
  if (caution.code === 'bunched-legs') {
    return 'The legs are too close in direction to determine the airspeed well. Fly in three directions, about 120 degrees apart.';
  }
  return `The legs disagree: when each leg is left out in turn, the airspeed varies by ${formatApproximate(caution.scatter, speedUnit)}.`;
}
