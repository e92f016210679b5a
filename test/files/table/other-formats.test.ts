import { expect, test } from 'vitest';
import { batch } from '../../support/log.js';
import { zip } from '../../support/workbook.js';

test.each([
  ['ArduPilot', Buffer.from([0xa3, 0x95, 0x80, 0x80, 0x59, 0, 0])],
  ['ArduPilot', 'FMT, 128, 89, FMT, BBnNZ, Type,Length,Name\nFMT, 129, 23, PARM, Nf, Name,Value\n'],
  ['ArduPilot', '1\n\nArduPlane V9\nFMT, 128, 89, FMT, BBnNZ, Type,Length,Name\n'],
  ['ulog2csv', Buffer.from('ULog\x01\x12\x35\x01\0\0', 'latin1')],
  ['IGC', 'AXXX001\r\nHFDTE010625\r\nB1101355206343N00006198WA0058700558\r\n'],
  ['Tacview', '\ufeffFileType=text/acmi/tacview\nFileVersion=2.2\n'],
  ['GPSBabel', '$GPGGA,120000,4807.0,N,01131.0,E,1,08,0.9,545.4,M,46.9,M,,*47\n'],
  ['.xlsx or CSV', Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, 0, 0])],
  [
    '.xlsx or CSV',
    zip({
      '_rels/.rels':
        '<Relationships><Relationship Id="r" Type="types/officeDocument" Target="xl/workbook.bin"/></Relationships>',
      'xl/workbook.bin': 'x',
    }),
  ],
])('a file that is no table is refused with the word "%s"', async (word, content) => {
  expect(await batch(content)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(word),
  });
});

test.each(['FMT,hp,cas\n1,0,90\n', 'ULog,hp,cas\n1,0,90\n', 'Altitude,cas\n0,90\n'])(
  'a table that only starts alike is read: %j',
  async (content) => expect((await batch(content)).status).toBe(0),
);

test('the NULs that pad a file end it, however many', async () => {
  const log = 'hp,cas\n0,90\n';
  expect(await batch(log + '\0'.repeat(3e6))).toEqual(await batch(log));
});
