import type { LegsCaution, LegsFault } from '../../core/legs.js';
import type { Unit } from '../../core/units.js';
import { brief } from './format-number.js';
import { amount, roughly } from './mention.js';

export function legsFaultText(fault: LegsFault, speedUnit: Unit): string {
  switch (fault.why) {
    case 'too-few':
      return `It takes three legs or more to find the airspeed and the wind, and there ${fault.count === 1 ? 'is' : 'are'} ${fault.count}.`;
    case 'no-circle':
      return 'These legs fix no airspeed. They must go in three different directions or more, best about 120 degrees apart.';
    case 'direction':
      return `The direction ${brief(fault.leg.direction)} is not from 0 to 360 degrees.`;
    case 'speed':
      return `The ground speed ${amount(fault.leg.groundSpeed, speedUnit)} is out of range: it must be zero or more.`;
  }
}

export function legsCautionText(caution: LegsCaution, speedUnit: Unit): string {
  if (caution.code === 'bunched-legs') {
    return 'The legs are too bunched to fix the airspeed well: they go in fewer than three directions, or 1 kt in one direction moves it by over 2 kt. Fly them about 120 degrees apart.';
  }
  return `The legs disagree: leaving each out in turn scatters the airspeed by ${roughly(caution.scatter, speedUnit)}.`;
}
