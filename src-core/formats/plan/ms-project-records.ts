import { quote } from '../../text';
import { checkCount, Fields, type RecordKind } from './fields';
import { walkXml } from './xml';

/** An element of an MS Project file, with the values of its children and the records inside it. */
export class XmlRecord extends Fields {
  private lists?: Map<string, XmlRecord[]>;

  /** The records of that name, also if they stand in a wrapper such as Tasks. */
  all(name: string): readonly XmlRecord[] {
    return this.lists?.get(name) ?? [];
  }

  add(name: string, record: XmlRecord): void {
    this.lists ??= new Map();
    if (!this.lists.get(name)?.push(record)) this.lists.set(name, [record]);
  }
}

interface Shape {
  /** Absent for a wrapper. */
  readonly kind?: RecordKind;
  readonly children?: ReadonlyMap<string, Shape>;
}

const record = (kind?: RecordKind, children: Record<string, Shape> = {}): Shape => ({
  kind,
  children: new Map(Object.entries(children)),
});
const wrapper = (children: Record<string, Shape>) => record(undefined, children);
const OTHER = 'other entries';

/** What is kept. The rest, such as baselines and timephased data, is most of a file. */
const PROJECT = record('projects', {
  ExtendedAttributes: wrapper({ ExtendedAttribute: record(OTHER) }),
  Calendars: wrapper({
    Calendar: record('calendars', {
      WeekDays: wrapper({ WeekDay: record(OTHER, { WorkingTimes: wrapper({ WorkingTime: record(OTHER) }) }) }),
    }),
  }),
  Tasks: wrapper({ Task: record('tasks', { PredecessorLink: record('links'), ExtendedAttribute: record(OTHER) }) }),
  Resources: wrapper({
    Resource: record('resources', { AvailabilityPeriods: wrapper({ AvailabilityPeriod: record(OTHER) }) }),
  }),
  Assignments: wrapper({ Assignment: record('assignments') }),
});

/** Far more than the schema has, to bound the memory that a damaged record takes. */
const MAX_FIELDS = 1000;

export function readRecords(xml: string): XmlRecord {
  const counts = new Map<RecordKind, number>();
  const open: ({ shape: Shape; owner: XmlRecord; values?: Map<string, string>; place: () => string } | undefined)[] =
    [];
  let root: XmlRecord | undefined;
  walkXml(xml, {
    open(path) {
      const name = path[path.length - 1];
      const parent = open.at(-1);
      const shape = path.length === 1 ? PROJECT : parent?.shape.children?.get(name);
      if (!shape?.kind) {
        open.push(shape && parent && { ...parent, shape, values: undefined });
        return;
      }
      const count = (counts.get(shape.kind) ?? 0) + 1;
      checkCount(shape.kind, count);
      counts.set(shape.kind, count);
      const values = new Map<string, string>();
      const place = () => {
        const label = values.get('Name') || values.get('UID');
        return label ? `${name} ${quote(label)}` : parent ? `${parent.place()}, ${name}` : name;
      };
      const owner = new XmlRecord(values, place);
      parent?.owner.add(name, owner);
      root ??= owner;
      open.push({ shape, owner, values, place });
    },
    close(path, text) {
      if (open.pop()) return;
      const values = open.at(-1)?.values;
      if (values && values.size < MAX_FIELDS) values.set(path[path.length - 1], text);
    },
  });
  return root as XmlRecord;
}
