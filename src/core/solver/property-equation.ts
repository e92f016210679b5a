import {
  ALTITUDE_SCALE,
  type AirProperty,
  mayTurn,
  propertyIn,
} from '../atmosphere/air-properties.js';
import type { Air } from '../atmosphere/atmosphere.js';
import type { Day } from '../atmosphere/day.js';
import {
  altitudeOfKinematicViscosity,
  altitudeOfRatio,
  altitudeOfTemperature,
} from '../atmosphere/layer.js';
import type { Span } from '../atmosphere/span.js';
import { type Equation, type Found, airAtRoot, search } from './search.js';

/** Wide enough that an isothermal layer's temperature, written to ten digits, still finds it. */
const TEMPERATURE_TOLERANCE = 5e-10;

/** At Mach 100, P = Pt − qc keeps twelve digits. */
const TOLERANCE = 1e-11;

const NO_SPANS: readonly Span[] = [];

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

  /**
   * Every altitude with this value. Mostly each lies well inside a layer, and then needs no search.
   */
  find(): Found {
    const { day, key, value } = this;
    const roots: Air[] = [];
    for (const reach of day.reachesOf(key)) {
      if (value < reach.least || value > reach.most) continue;
      const root =
        value > reach.clearAbove && value < reach.clearBelow ? this.rootIn(reach.span) : undefined;
      if (root === undefined) return search(this);
      roots.push(airAtRoot(day, reach.span.layer, root));
    }
    return { roots, flats: NO_SPANS };
  }

  spans(): readonly Span[] {
    const { day, key, value } = this;
    const spans: Span[] = [];
    for (const { span, least, most } of day.reachesOf(key)) {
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
    if (key === 'staticTemperature') return altitudeOfTemperature(layer, value - day.offset);
    if (key === 'staticPressure') {
      return altitudeOfRatio(layer, value / layer.pressure, hydrostatic);
    }
    if (day.offset !== 0 || span.isSteep || key === 'geopotentialAltitude') return undefined;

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
