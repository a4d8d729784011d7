// What is written for resvg-js's declarations must pass with ours.
import type * as peer from '@resvg/resvg-js';
import { renderAsync, Resvg } from 'panto/resvg';

export const ours: typeof peer.Resvg = Resvg;
export const oursAsync: typeof peer.renderAsync = renderAsync;
