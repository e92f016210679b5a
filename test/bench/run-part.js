// Times the part of the benchmark that is named, and prints its rows as JSON for run.js.
import { PARTS } from './parts.js';

console.log(JSON.stringify(await PARTS[process.argv[2]]()));
