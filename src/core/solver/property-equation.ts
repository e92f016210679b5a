import {
  ALTITUDE_SCALE,
  type AirProperty,
  mayTurn,
  propertyIn,
} from '../atmosphere/air-properties.js';
import { type Air, snapToZero } from '../atmosphere/atmosphere.js';
import type { DayAtmosphere } from '../atmosphere/day-atmosphere.js';
import { altitudeOfKinematicViscosity, altitudeOfRatio } from '../atmosphere/layer.js';
import { type Slab, altitudeOfTemperatureIn } from '../atmosphere/slab.js';
import { type Equation, type AltitudeRoots, search } from './search.js';

/**
 * This is wide enough that an isothermal layer's temperature, rounded to ten digits, matches it.
 */
const TEMPERATURE_TOLERANCE = 5e-10;

/**
 * This cannot be tighter. At Mach 100 the static pressure Pt − qc keeps only twelve significant
 * digits.
 */
const TOLERANCE = 1e-11;

const NO_SLABS: readonly Slab[] = [];

const airAtRoot = (root: number, slab: Slab, day: DayAtmosphere): Air => day.airIn(slab, root);
const altitudeOfRoot = (root: number): number => root;

/** The equation in altitude that sets one property of the air equal to a given value. */
export class PropertyEquation implements Equation {
  readonly key: AirProperty;
  readonly value: number;
  readonly day: DayAtmosphere;

  constructor(day: DayAtmosphere, key: AirProperty, value: number) {
    this.day = day;
    this.key = key;
    this.value = value;
  }

  get tolerance(): number {
    return this.key === 'staticTemperature' ? TEMPERATURE_TOLERANCE : TOLERANCE;
  }

  /** Returns the air at every altitude where the property has this value. */
  find(): AltitudeRoots {
    const roots = this.findClosedFormRoots(airAtRoot);
    return roots ? { roots, flatSlabs: NO_SLABS } : search(this);
  }

  /** Returns only the pressure altitudes of the roots, which is faster than {@link find}. */
  altitudes(): number[] {
    return (
      this.findClosedFormRoots(altitudeOfRoot) ??
      search(this).roots.map((air) => air.pressureAltitude)
    );
  }

  /**
   * Returns the roots if each is well inside a slab and has a closed form, or undefined if a search
   * is needed. Avoiding the search saves a third of the time of a case from hp, cas and oat.
   */
  private findClosedFormRoots<T>(
    make: (root: number, slab: Slab, day: DayAtmosphere) => T,
  ): T[] | undefined {
    const { day, key, value } = this;
    let roots: T[] | undefined;
    for (const bounds of day.stack.boundsOf(key)) {
      if (value < bounds.least || value > bounds.most) continue;
      const { slab, clearAbove, clearBelow } = bounds;
      const root = value > clearAbove && value < clearBelow ? this.rootIn(slab) : undefined;
      if (root === undefined) return undefined;
      const made = make(snapToZero(root), slab, day);
      // There is usually one root. An array literal with one element allocates far less memory than
      // an empty array that grows, which matters in a long loop.
      if (roots) roots.push(made);
      else roots = [made];
    }
    return roots ?? [];
  }

  slabs(): readonly Slab[] {
    const { day, key, value } = this;
    const slabs: Slab[] = [];
    for (const { slab, least, most } of day.stack.boundsOf(key)) {
      if (value >= least && value <= most) slabs.push(slab);
    }
    return slabs;
  }

  mayTurnIn(slab: Slab): boolean {
    return mayTurn(this.key, slab);
  }

  residual(air: Air): number {
    const difference = propertyIn(this.day.atmosphere, this.key, air) - this.value;
    return difference / (this.key === 'geopotentialAltitude' ? ALTITUDE_SCALE : this.value);
  }

  rootIn(slab: Slab): number | undefined {
    const { day, key, value } = this;
    const { hydrostatic, gasConstant } = day.atmosphere;
    const { layer } = slab;
    if (key === 'staticTemperature') return altitudeOfTemperatureIn(slab, value);
    if (key === 'staticPressure') {
      return altitudeOfRatio(layer, value / layer.pressure, hydrostatic);
    }
    if (!day.isStandard || slab.isSteep || key === 'geopotentialAltitude') return undefined;
    const baseDensity = layer.pressure / (gasConstant * layer.temperature);
    if (key === 'staticDensity') {
      return altitudeOfRatio(layer, value / baseDensity, hydrostatic + layer.gradient);
    }
    const ratio = (value * baseDensity) / day.atmosphere.viscosity(layer.temperature);
    return altitudeOfKinematicViscosity(
      layer,
      ratio,
      hydrostatic,
      day.atmosphere.constants.sutherlandConstant,
    );
  }
}
