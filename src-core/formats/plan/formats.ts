import { InputError } from '../../input-error';
import { memoize } from '../../memo';
import { createProject } from '../../project/project';
import { type Format, namedCapacities, type ReadOptions, type Source } from '../format';
import type { Plan } from './plan';

type PlanReader = (bytes: Uint8Array, fileName: string, options?: ReadOptions) => Plan;

/** The ASCII at the start of a file, whatever its encoding. */
const headOf = memoize(({ bytes }: Source) =>
  String.fromCharCode(...bytes.subarray(0, 8192).filter((byte) => byte > 0 && byte < 0x80)).trimStart(),
);

/** The name of an XML document's root, without its namespace prefix. */
function rootOf(source: Source): string | undefined {
  const head = headOf(source);
  return head.startsWith('<') ? /<(?:[\w.-]+:)?(\w+)[\s/>]/.exec(head.replace(/<!--.*?-->/gs, ''))?.[1] : undefined;
}

function planFormat(format: Omit<Format, 'read'>, loadReader: () => Promise<PlanReader>): Format {
  async function readData({ bytes, name }: Source, options: ReadOptions = {}) {
    const [readPlan, { planToData }] = await Promise.all([loadReader(), import('./plan-to-data')]);
    const { capacities, columns = {}, onNote } = options;
    if (Array.isArray(capacities))
      onNote?.('The list of capacities is not used. A plan takes them by name, as Crew=3.');
    if (Object.keys(columns).length > 0) onNote?.('The meanings given to columns are not used, as a plan has none.');
    const { data, notes } = planToData(readPlan(bytes, name, options), namedCapacities(options));
    for (const note of notes) onNote?.(note);
    return data;
  }
  const readChecked = (source: Source, options?: ReadOptions) => {
    if (format.recognises(source)) return readData(source, options);
    throw new InputError(
      `The name ends in ${format.endings[0]}, but the content is not in the format of ${format.title}.`,
    );
  };
  return {
    ...format,
    read: async (source, options) => createProject(await readChecked(source, options)),
    readPlan: async ({ bytes, name }) => (await loadReader())(bytes, name),
    readDraft: (source, onNote) => readChecked(source, { onNote }),
  };
}

export const PLAN_FORMATS: readonly Format[] = [
  planFormat(
    { title: 'MS Project XML', endings: ['.xml'], recognises: (source) => rootOf(source) === 'Project' },
    async () => (await import('./ms-project')).readMsProject,
  ),
  planFormat(
    {
      title: 'GanttProject',
      endings: ['.gan'],
      // Ant, Maven and GNOME Planner use this root too.
      recognises: (source) =>
        rootOf(source) === 'project' &&
        /view-date=|<tasks[\s/>]/.test(headOf(source)) &&
        !/mrproject/.test(headOf(source)),
    },
    async () => (await import('./gantt-project')).readGanttProject,
  ),
  planFormat(
    { title: 'Primavera', endings: ['.xer'], recognises: (source) => /^(ERMHDR|%T)\t/.test(headOf(source)) },
    async () => (await import('./primavera')).readPrimavera,
  ),
];

const SAVE_AS_XML = 'In MS Project, choose File, Save As and the type "XML Format", and open that MS Project XML file.';

/** Refuses the planning tools' files that are not read, and says how to save them as one that is. */
export function refuseOtherPlans(source: Source, fileName: string): void {
  if (PLAN_FORMATS.some((format) => format.recognises(source))) return;
  const ending = /\.\w+$/.exec(fileName.toLowerCase())?.[0];
  if (ending === '.mpp' || ending === '.mpt') throw new InputError(`An ${ending} file is not read. ${SAVE_AS_XML}`);
  if (ending === '.mpx' || /^MPX[,;].*[,;]\d[.,]\d/.test(headOf(source)))
    throw new InputError(`An .mpx file is not read. ${SAVE_AS_XML}`);
  if (ending === '.pod')
    throw new InputError(
      'A .pod file is not read. In ProjectLibre, choose File, Save As and the type MS Project XML, and open that file.',
    );
  if (/BusinessObjects$/.test(rootOf(source) ?? ''))
    throw new InputError(
      "Primavera's XML is not read. In P6, choose File, Export and the format XER, and open that .xer file.",
    );
}
