import { ABANDONED, type BatchDecoder, type Lane, type SerialDecoder } from './decoder';
import type { FlatProject } from './flat-project';
import { SERIAL_WASM } from './serial-wasm.generated';
import { LANE, type Layout, planMemory, SIMD_RANGE, writeLane, writeProject } from './simd-memory';
import { compiled } from './wasm';

interface Kernel {
  decode(lane: number, activities: number, records: number, planes: number, cutoff: number): number;
  decodeLean: Kernel['decode'];
  decodeLanes(
    first: number,
    laneBytes: number,
    lanes: number,
    activities: number,
    records: number,
    durations: number,
  ): void;
  decodeLinked: Kernel['decode'];
  decodeLeanLinked: Kernel['decode'];
  decodeLanesLinked: Kernel['decodeLanes'];
}

const MAX_LEAN_DURATION = 16;
const NO_CUTOFF = 2 ** 30;

/** Undefined for a project outside SIMD_RANGE, and where WebAssembly SIMD is missing, forbidden or out of memory. */
export function simdSerialDecoder(project: FlatProject, laneCount: number): (SerialDecoder & BatchDecoder) | undefined {
  const inRange =
    project.count > 0 &&
    project.horizon <= SIMD_RANGE.horizon &&
    project.capacities.every((units) => units <= SIMD_RANGE.capacity) &&
    project.durations.every((periods) => periods <= SIMD_RANGE.duration);
  if (!inRange) return undefined;
  const layout = planMemory(project, laneCount);
  let memory: WebAssembly.Memory;
  let kernel: Kernel;
  try {
    const pages = Math.ceil(layout.end / 65536);
    memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    kernel = new WebAssembly.Instance(compiled(SERIAL_WASM), { env: { memory } }).exports as unknown as Kernel;
  } catch {
    return undefined;
  }
  return new SimdSerial(project, layout, memory.buffer, kernel);
}

class SimdSerial implements SerialDecoder, BatchDecoder {
  readonly lanes: readonly Lane[];
  readonly starts: Lane['starts'];
  private readonly words: Int32Array;
  private readonly lean: boolean;
  private readonly decodeOne: Kernel['decode'];
  private readonly decodeMany: Kernel['decodeLanes'];

  constructor(
    private readonly project: FlatProject,
    private readonly layout: Layout,
    buffer: ArrayBuffer,
    kernel: Kernel,
  ) {
    this.lean = layout.planeCount === 1 && project.durations.every((periods) => periods <= MAX_LEAN_DURATION);
    const suffix = project.linked ? 'Linked' : '';
    this.decodeOne = kernel[`${this.lean ? 'decodeLean' : 'decode'}${suffix}`];
    this.decodeMany = kernel[`decodeLanes${suffix}`];
    if (!this.decodeOne) throw new Error('The compiled kernel is out of date. Run npm run build:kernel.');
    writeProject(project, layout, buffer);
    this.words = new Int32Array(buffer);
    this.lanes = Array.from({ length: layout.laneCount }, (_, index) => writeLane(project, layout, buffer, index));
    this.starts = this.lanes[0].starts;
  }

  decode(list: Int32Array, cutoff = NO_CUTOFF): number {
    this.lanes[0].list.set(list);
    return this.decodeLane(0, cutoff);
  }

  decodeLanes(count: number): void {
    const { layout, lanes, words } = this;
    if (!this.lean) {
      for (let index = 0; index < count; index++) lanes[index].makespan = this.decodeLane(index, lanes[index].cutoff);
      return;
    }
    const first = layout.lanes >> 2;
    const stride = layout.laneBytes >> 2;
    for (let index = 0; index < count; index++)
      words[first + index * stride + LANE.cutoff] = Math.min(lanes[index].cutoff, NO_CUTOFF);
    this.decodeMany(layout.lanes, layout.laneBytes, count, this.project.count, layout.records, layout.durations);
    for (let index = 0; index < count; index++) {
      const makespan = words[first + index * stride + LANE.makespan];
      lanes[index].makespan = makespan < 0 ? ABANDONED : makespan;
    }
  }

  private decodeLane(index: number, cutoff: number): number {
    const { layout } = this;
    const lane = layout.lanes + index * layout.laneBytes;
    const makespan = this.decodeOne(
      lane,
      this.project.count,
      layout.records,
      layout.planeCount,
      Math.min(cutoff, NO_CUTOFF),
    );
    return makespan < 0 ? ABANDONED : makespan;
  }
}
