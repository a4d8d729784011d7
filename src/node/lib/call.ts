// Performs the addon's operations, on this thread or on another.
import { availableParallelism } from 'node:os';
import { types } from 'node:util';

import { addon } from './addon.js';
import type { Answer, Event, Operations, Outcome, Terms } from './addon.js';
import * as check from './check.js';
import { PantoError, PantoWarning } from './diagnostic.js';
import type { CallOptions } from './options.js';
import type { Subject } from './subject.js';

type Control = { [Key in keyof CallOptions]?: NonNullable<CallOptions[Key]> };

/** One operation with its arguments, which gives a `T`. */
export class Request<T> {
  control: Control = {};
  subjects: readonly Subject[] = [];
  onProgress: ((framesDone: number) => void) | undefined;
  /** Whether the library might call a loader from its own threads. */
  loadsInParallel = false;
  convert = (value: unknown): T => value as T;

  constructor(
    readonly operation: keyof Operations,
    readonly values: unknown[],
  ) {}

  under(control: Control & { time?: unknown }, ...subjects: Subject[]): this {
    this.control = control;
    this.loadsInParallel = control.time === 'poster';
    this.subjects = subjects;
    return this;
  }

  map<U>(next: (value: T) => U): Request<U> {
    const { convert } = this;
    return Object.assign(this as unknown as Request<U>, {
      convert: (value: unknown) => next(convert(value)),
    });
  }
}

export function request<Name extends keyof Operations>(
  operation: Name,
  ...values: Parameters<Operations[Name]>
): Request<ReturnType<Operations[Name]>> {
  return new Request(operation, values);
}

/** A request that is being performed. */
class Call<T> {
  /** What one of the caller's functions threw, which the call then throws too. */
  #failure: { error: unknown } | undefined;

  constructor(readonly request: Request<T>) {}

  invoke(way: Pick<Terms, 'id' | 'ask'>): Outcome {
    const { operation, values, control, subjects, loadsInParallel } = this.request;
    // A loader can be reached only from the thread that performs the call.
    const needsOneThread = loadsInParallel && subjects.some((subject) => subject.loader);
    const terms = {
      threads: needsOneThread ? 1 : control.threads,
      timeout: control.timeout && control.timeout / 1000,
      strict: control.strict,
      ...way,
    };
    return addon.operations[operation].apply(terms, values);
  }

  count(change: 1 | -1): void {
    for (const subject of this.request.subjects) subject.calls += change;
  }

  askSync(loader: number, url: string): Answer {
    try {
      const bytes = this.#load(loader, url);
      if (!types.isPromise(bytes)) return answerOf(bytes);
      // This call's error says what is wrong, and a rejection as well would end the process.
      bytes.catch(() => undefined);
      throw check.wrongValue("a synchronous call cannot wait for a resourceLoader's promise");
    } catch (error) {
      return this.fail(error);
    }
  }

  async ask(loader: number, url: string): Promise<Answer> {
    try {
      return answerOf(await this.#load(loader, url));
    } catch (error) {
      return this.fail(error);
    }
  }

  fail(error: unknown): false {
    this.#failure ??= { error };
    return false;
  }

  conclude({ value, error, warnings = [] }: Outcome): T {
    const { control, subjects, convert } = this.request;
    for (const diagnostic of warnings) {
      const handle = control.onWarning ?? subjects[0]?.onWarning ?? emitWarning;
      handle(new PantoWarning(diagnostic));
    }
    if (this.#failure) throw this.#failure.error;
    if (error === undefined) return convert(value);
    control.signal?.throwIfAborted();
    throw new PantoError(error);
  }

  #load(loader: number, url: string): unknown {
    return this.request.subjects.find((subject) => subject.loaderNumber === loader)?.loader?.(url);
  }
}

function emitWarning(warning: PantoWarning): void {
  if (!warning.harmless) process.emitWarning(warning);
}

function answerOf(bytes: unknown): Answer {
  if (bytes === undefined || bytes === null) return null;
  return check.source(bytes, 'what a resourceLoader gives');
}

export function performSync<T>(request: Request<T>): T {
  request.control.signal?.throwIfAborted();
  if (request.onProgress) throw check.wrongValue('a synchronous call cannot report its progress');
  for (const subject of request.subjects) {
    // The other call may hold one of the document's locks while it waits for this thread.
    if (subject.loader) subject.requireIdle('use a document with a resourceLoader synchronously');
  }
  const call = new Call(request);
  let outcome;
  call.count(1);
  try {
    outcome = call.invoke({ ask: (loader, url) => call.askSync(loader, url) });
  } finally {
    call.count(-1);
  }
  return call.conclude(outcome);
}

const inFlight = new Map<number, { call: Call<unknown>; resolve: (outcome: Outcome) => void }>();
let lastId = 0;

// One listener serves all the calls of a signal, as Node.js warns of more than ten.
const callsBySignal = new WeakMap<AbortSignal, Set<number>>();

function callsOf(signal: AbortSignal): Set<number> {
  const known = callsBySignal.get(signal);
  if (known) return known;
  const ids = new Set<number>();
  callsBySignal.set(signal, ids);
  signal.addEventListener('abort', () => ids.forEach((id) => addon.cancel(id)), { once: true });
  return ids;
}

export async function perform<T>(request: Request<T>): Promise<T> {
  const { signal } = request.control;
  signal?.throwIfAborted();
  const call = new Call(request);
  const id = ++lastId;
  call.invoke({ id });
  call.count(1);
  const aborted = signal && callsOf(signal).add(id);
  const outcome = await new Promise<Outcome>((resolve) => inFlight.set(id, { call, resolve }));
  inFlight.delete(id);
  aborted?.delete(id);
  call.count(-1);
  return call.conclude(outcome);
}

function hear(id: number, ...event: Event): void {
  const flight = inFlight.get(id);
  if (flight === undefined) return;
  switch (event[0]) {
    case 'done':
      flight.resolve(event[1]);
      break;
    case 'request':
      void flight.call.ask(event[1], event[2]).then((answer) => addon.answer(id, answer));
      break;
    case 'progress':
      try {
        flight.call.request.onProgress?.(event[1]);
      } catch (error) {
        flight.call.fail(error);
        addon.cancel(id);
      }
  }
}

// With fewer, a couple of long renders would hold up all the short ones.
const LEAST_CONCURRENCY = 4;

addon.open(hear, Math.max(availableParallelism(), LEAST_CONCURRENCY));
// `process.exit` runs no cleanup hook, and would destroy the library under its running threads.
process.once('exit', () => addon.close());
