// The three cases of NASA TM-104237, with two digits corrected that are damaged in the scan.

// prettier-ignore
const TABLE = [
  ['Geopotential altitude',    '30000.0',     '9144.0',      '1.50000E+05'],
  ['Mach number',              '0.800',       '0.800',       '1.20000E+01'],
  ['True velocity',            '471.5',       '242.5',       '7.64183E+03'],
  ['Dynamic pressure',         '281.5',       '13480.1',     '2.74722E+02'],
  // The manual has 3.71015E+02, from a solver that stopped at five digits.
  ['Calibrated airspeed',      '303.9',       '156.3',       '3.71017E+02'],
  ['Equivalent airspeed',      '288.4',       '148.4',       '2.84861E+02'],
  ['Impact pressure',          '329.5',       '15777.1',     '5.03845E+02'],
  ['Total pressure',           '957.9',       '45866.7',     '5.06571E+02'],
  ['Total temperature',        '464.4',       '258.0',       '1.43254E+04'],
  ['Reynolds number',          '2.27828E+06', '2.27828E+06', '1.20990E+05'],
  ['Speed of sound',           '589.3',       '303.2',       '6.36819E+02'],
  ['Static density',           '8.89272E-04', '4.58313E-01', '3.30279E-06'],
  ['Static pressure',          '628.4',       '30089.5',     '2.72541E+00'],
  ['Static temperature',       '411.7',       '228.7',       '4.80719E+02'],
  ['Coefficient of viscosity', '3.10595E-07', '1.48714E-05', '3.52088E-07'],
  ['Kinematic viscosity',      '3.49269E-04', '3.24482E-05', '1.06603E-01'],
  ['Geometric altitude',       '30043.2',     '9157.2',      '1.51087E+05'],
  ['Specific energy',          '39868.4',     '12151.9',     '2.77286E+06'],
];

export const [CASE_1, CASE_2, CASE_3] = [1, 2, 3].map((column) =>
  Object.fromEntries(TABLE.map((row) => [row[0], row[column]])),
);
