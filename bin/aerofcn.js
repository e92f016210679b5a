#!/usr/bin/env node
// This file uses only old syntax, so that a Node too old for the program can still print the message.

// These are the versions in the "engines" field of package.json. A test checks that the two agree.
var version = process.versions.node.split('.').map(Number);
var major = version[0];
var minor = version[1];
var isSupported =
  (major === 20 && minor >= 19) ||
  (major === 22 && minor >= 13) ||
  (major === 23 && minor >= 5) ||
  major > 23;

if (isSupported) {
  require('../dist/cli/main.cjs').main(process.argv.slice(2));
} else {
  console.error('aerofcn: Node ' + process.versions.node + ' is not supported.');
  console.error(
    'Install Node 20 (20.19 or later), Node 22 (22.13 or later), or Node 23.5 or later.',
  );
  process.exitCode = 2;
}
