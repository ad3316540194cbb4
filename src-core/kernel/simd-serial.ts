import { memoize } from '../memo';
import { ABANDONED, type SerialDecoder } from './decoder';
import type { FlatProject } from './flat-project';
import { SERIAL_WASM } from './serial-wasm.generated';

/** A byte holds the capacity, a window of 64 periods any activity, and a row all durations one after another. */
export const SIMD_RANGE = { capacity: 255, duration: 48, horizon: 65_536 } as const;

type Decode = (
  list: number,
  count: number,
  records: number,
  planes: number,

  planeCount: number,
  cutoff: number,
) => number;

const ROW_BYTES = 66_112;
const DEMAND_BYTES = 64;
const CACHE_LINE = 64;
/** How far past the horizon a window may look. */
const LOOK_AHEAD = 128;
const RECORD_WORDS = 12;
const FINISH_WORD = 11;
const MOST_LEAN_DURATION = 16;
/** Per duration: a full byte for each period, then zeros. */
const SPAN_BYTES = SIMD_RANGE.duration;
const NO_CUTOFF = 2 ** 30;

const compiled = memoize(
  (source: typeof SERIAL_WASM) =>
    new WebAssembly.Module(Uint8Array.from(atob(source.base64), (character) => character.charCodeAt(0))),
);

/** Undefined for a project outside SIMD_RANGE, and where WebAssembly SIMD is missing, forbidden or out of memory. */
export function simdSerialDecoder(project: FlatProject): SerialDecoder | undefined {
  const inRange =
    project.horizon <= SIMD_RANGE.horizon &&
    project.capacities.every((units) => units <= SIMD_RANGE.capacity) &&
    project.durations.every((periods) => periods <= SIMD_RANGE.duration);
  if (!inRange) return undefined;
  const layout = planMemory(project);
  try {
    const pages = Math.ceil(layout.end / 65536);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled(SERIAL_WASM), { env: { memory } });
    const lean = layout.planeCount === 1 && project.durations.every((periods) => periods <= MOST_LEAN_DURATION);
    return new SimdSerial(project, layout, memory.buffer, (lean ? exports.decodeLean : exports.decode) as Decode);
  } catch {
    return undefined;
  }
}

/** Byte addresses. Address 0 stays 0, and serves as the finish of a predecessor that does not exist. */
function planMemory({ count, resourceCount, predecessors }: FlatProject) {
  const planeCount = Math.max(1, Math.ceil(resourceCount / 4));
  let end = CACHE_LINE;
  const reserve = (bytes: number) => {
    const address = end;
    end += Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    return address;
  };
  const addresses = {
    list: reserve(2 * 4 * count),
    records: reserve(4 * RECORD_WORDS * count),
    links: reserve(4 * predecessors.targets.length),
    spans: reserve(SPAN_BYTES * (SIMD_RANGE.duration + 1)),
    demands: reserve(DEMAND_BYTES * planeCount * count),
    planes: reserve(4 * ROW_BYTES * planeCount),
  };
  return { ...addresses, planeCount, end };
}

type Layout = ReturnType<typeof planMemory>;

class SimdSerial implements SerialDecoder {
  readonly starts: Int32Array;
  private readonly list: Int32Array;

  constructor(
    project: FlatProject,
    private readonly layout: Layout,
    buffer: ArrayBuffer,
    private readonly run: Decode,
  ) {
    this.list = new Int32Array(buffer, layout.list, project.count);
    this.starts = new Int32Array(buffer, layout.list + 4 * project.count, project.count);
    writeProject(project, layout, buffer);
  }

  decode(list: Int32Array, cutoff = NO_CUTOFF): number {
    const { layout } = this;
    this.list.set(list);
    const makespan = this.run(
      layout.list,
      this.list.length,
      layout.records,
      layout.planes,
      layout.planeCount,
      Math.min(cutoff, NO_CUTOFF),
    );
    return makespan < 0 ? ABANDONED : makespan;
  }
}

/** The records' fields are in the order that `assembly/serial.ts` names. */
function writeProject(project: FlatProject, layout: Layout, buffer: ArrayBuffer): void {
  const { count, resourceCount, durations, holds, capacities, predecessors, tails } = project;
  const bytes = new Uint8Array(buffer);
  const words = new Int32Array(buffer);
  const fillVector = (address: number, value: number) => bytes.fill(value, address, address + 16);
  const spanOf = (duration: number) => layout.spans + duration * SPAN_BYTES;
  for (let duration = 0; duration <= SIMD_RANGE.duration; duration++)
    bytes.fill(255, spanOf(duration), spanOf(duration) + duration);

  const finishAddresses = predecessors.targets.map(
    (activity) => layout.records + 4 * (activity * RECORD_WORDS + FINISH_WORD),
  );
  words.set(finishAddresses, layout.links / 4);
  for (let j = 0; j < count; j++) {
    const [first, last] = predecessors.first.subarray(j, j + 2);
    const firstThree = [0, 1, 2].map((place) => (first + place < last ? finishAddresses[first + place] : 0));
    const demands = layout.demands + j * layout.planeCount * DEMAND_BYTES;
    const record = layout.records / 4 + j * RECORD_WORDS;
    words.set(
      [
        durations[j],
        0,
        0,
        ...firstThree,
        layout.links + 4 * (first + 3),
        layout.links + 4 * last,
        tails[j],
        demands,
        spanOf(durations[j]),
      ],
      record,
    );
    for (let run = 1, step = 0; run < durations[j]; run *= 2)
      bytes[4 * (record + 1) + step++] = Math.min(run, durations[j] - run);
    for (let k = 0; k < resourceCount; k++) fillVector(demands + 16 * k, holds[j * resourceCount + k]);
  }
  for (let k = 0; k < resourceCount; k++) {
    const row = layout.planes + k * ROW_BYTES;
    bytes.fill(capacities[k], row, row + project.horizon + LOOK_AHEAD);
    fillVector(row + ROW_BYTES - 16, capacities[k]);
  }
}
