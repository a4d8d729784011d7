// A reporter for `node --test` that prints the failures, and ends as the project's other tests do.
import { inspect } from 'node:util';

/** @param {AsyncIterable<{type: string, data: any}>} events */
export default async function* report(events) {
  let passed = 0;
  let failed = 0;
  for await (const { type, data } of events) {
    if (type === 'test:pass' && !data.skip) {
      ++passed;
    } else if (type === 'test:fail') {
      ++failed;
      yield `FAILED: ${data.name}\n${inspect(data.details.error.cause ?? data.details.error)}\n\n`;
    } else if (type === 'test:stderr') {
      yield data.message;
    }
  }
  yield `${passed} passed, ${failed} failed\n`;
}
