import {
  ALTITUDE_SCALE,
  type AirProperty,
  mayTurn,
  propertyIn,
} from '../atmosphere/air-properties.js';
import { type Air, cleaned } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import { altitudeOfKinematicViscosity, altitudeOfRatio } from '../atmosphere/layer.js';
import { type Span, altitudeOfTemperatureIn } from '../atmosphere/span.js';
import { type Equation, type Found, search } from './search.js';

/** Wide enough that an isothermal layer's temperature, written to ten digits, still finds it. */
const TEMPERATURE_TOLERANCE = 5e-10;

/** At Mach 100, P = Pt − qc keeps twelve digits. */
const TOLERANCE = 1e-11;

const NO_SPANS: readonly Span[] = [];

const airAtRoot = (root: number, span: Span, day: Day): Air => day.airIn(span, root);
const altitudeOfRoot = (root: number): number => root;

/** The equation "this property of the air has this value". */
export class PropertyEquation implements Equation {
  readonly key: AirProperty;
  readonly value: number;
  readonly day: Day;

  constructor(day: Day, key: AirProperty, value: number) {
    this.day = day;
    this.key = key;
    this.value = value;
  }

  get tolerance(): number {
    return this.key === 'staticTemperature' ? TEMPERATURE_TOLERANCE : TOLERANCE;
  }

  /** Every altitude with this value. */
  find(): Found {
    const roots = this.clearRoots(airAtRoot);
    return roots ? { roots, flats: NO_SPANS } : search(this);
  }

  /** Only their pressure altitudes, which saves working out the air. */
  altitudes(): number[] {
    return this.clearRoots(altitudeOfRoot) ?? search(this).roots.map((air) => air.pressureAltitude);
  }

  /**
   * Mostly each root lies well inside a span and has a closed form, and so needs no search. That
   * saves a third of the time of a case from hp, cas and oat.
   */
  private clearRoots<T>(make: (root: number, span: Span, day: Day) => T): T[] | undefined {
    const { day, key, value } = this;
    let roots: T[] | undefined;
    for (const bounds of day.laidOut.boundsOf(key)) {
      if (value < bounds.least || value > bounds.most) continue;
      const { span, clearAbove, clearBelow } = bounds;
      const root = value > clearAbove && value < clearBelow ? this.rootIn(span) : undefined;
      if (root === undefined) return undefined;
      const made = make(cleaned(root), span, day);
      // Mostly there is one, and a list that grows from empty takes room for seventeen.
      if (roots) roots.push(made);
      else roots = [made];
    }
    return roots ?? [];
  }

  spans(): readonly Span[] {
    const { day, key, value } = this;
    const spans: Span[] = [];
    for (const { span, least, most } of day.laidOut.boundsOf(key)) {
      if (value >= least && value <= most) spans.push(span);
    }
    return spans;
  }

  mayTurnIn(span: Span): boolean {
    return mayTurn(this.key, span);
  }

  residual(air: Air): number {
    const miss = propertyIn(this.day.atmosphere, this.key, air) - this.value;
    return miss / (this.key === 'geopotentialAltitude' ? ALTITUDE_SCALE : this.value);
  }

  rootIn(span: Span): number | undefined {
    const { day, key, value } = this;
    const { hydrostatic, gasConstant } = day.atmosphere;
    const { layer } = span;
    if (key === 'staticTemperature') return altitudeOfTemperatureIn(span, value);
    if (key === 'staticPressure') {
      return altitudeOfRatio(layer, value / layer.pressure, hydrostatic);
    }
    if (!day.isStandard || span.isSteep || key === 'geopotentialAltitude') return undefined;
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
