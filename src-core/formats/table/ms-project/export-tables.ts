// The tables that MS Project exports, told by their headings in English, German, French, Spanish, Portuguese and Italian.
import { splitCapacity } from '../columns';
import { cellAt, type Row, type Sheet } from '../sheet';

const HEADINGS = {
  id: 'id|nr|n|no|identificacao',
  name: 'name|nom|nombre|nome',
  taskId: 'task id|vorgangsnummer|id de tarea',
  taskName: 'task name|vorgangsname|nom de la tache|nombre de (la )?tarea|nome da tarefa|nome attivita',
  duration: '(scheduled )?duration|dauer|duree|duracion|duracao|durata',
  predecessors: 'predecessors|vorganger|predecesseurs|predecesoras|predecessoras|predecessori',
  level:
    'outline level|gliederungsebene|niveau hierarchique|nivel de esquema|nivel da estrutura de topicos|livello struttura',
  active: 'active|aktiv|actif|activo|ativo|attiva',
  mode: 'task mode|vorgangsmodus|mode tache|modo de tarea|modo da tarefa|modalita attivita',
  start: '(scheduled )?start( date)?|anfang|debut|comienzo|inicio|inizio',
  constraintType: 'constraint type|einschrankungsart|type de contrainte|tipo de restri(ccion|cao)|tipo di vincolo',
  constraintDate: 'constraint date|einschrankungstermin|date de (la )?contrainte|fecha de restriccion',
  resourceNames:
    'resource names|ressourcennamen|noms ressources|nombres de los recursos|nomes dos recursos|nomi risorse',
  resourceName: 'resource name|ressourcenname|nom de la ressource|nombre del? recurso|nome do recurso|nome risorsa',
  type: 'type|art|tipo',
  maxUnits:
    'max(imum)? units|max(imale)? einh(eiten)?|capacite max(imale)?|capacidad maxima|unidades max(imas)?|unita max',
  units: '(assignment )?units|(zuordnungs)?einheiten|unites|unidades|unita',
  work: '(scheduled )?work|arbeit|travail|trabajo|trabalho|lavoro',
};

export type Field = keyof typeof HEADINGS;

const PATTERNS = Object.entries(HEADINGS).map(
  ([field, words]) => [field as Field, new RegExp(`^(${words})$`)] as const,
);

export const plainWords = (text: string) =>
  text
    .slice(0, 100)
    .replace(/[º°]/g, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\d%]+/gu, ' ')
    .trim();

export class ExportTable {
  readonly sheet: Sheet;
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  private readonly fields: readonly (Field | undefined)[];

  constructor(sheet: Sheet) {
    this.sheet = sheet;
    this.headings = sheet.rows[0]?.cells ?? [];
    this.rows = sheet.rows.slice(1);
    this.fields = this.headings
      .map(plainWords)
      .map((words) => PATTERNS.find(([, pattern]) => pattern.test(words))?.[0]);
  }

  has(...fields: Field[]): boolean {
    return fields.every((field) => this.fields.includes(field));
  }

  /** The cell of the first of `fields` that the table has. */
  cell(row: Row, ...fields: Field[]): string {
    return cellAt(row, this.columnOf(fields));
  }

  indent(row: Row, ...fields: Field[]): number {
    return row.indents?.[this.columnOf(fields)] ?? 0;
  }

  placeOf(row: Row): string {
    return this.sheet.name ? `${this.sheet.name}, ${row.place}` : row.place;
  }

  /** The headings of the other columns that hold anything. */
  headingsBesides(read: readonly (Field | undefined)[]): string[] {
    const isFilled = (column: number) => this.rows.some((row) => cellAt(row, column));
    return this.headings.filter((_, column) => !read.includes(this.fields[column]) && isFilled(column));
  }

  private columnOf(fields: readonly Field[]): number {
    return this.fields.indexOf(fields.find((field) => this.has(field)) ?? fields[0]);
  }
}

export interface ExportTables {
  readonly tasks: ExportTable;
  readonly resources?: ExportTable;
  readonly assignments?: ExportTable;
}

/** Undefined unless the sheets are MS Project's. A table that only resembles them is read like any other. */
export function findExportTables(sheets: readonly Sheet[]): ExportTables | undefined {
  const tables = sheets.filter(({ isUnlikely }) => !isUnlikely).map((sheet) => new ExportTable(sheet));
  const taskTables = tables.filter(
    (table) => table.has('id', 'duration') && (table.has('name') || table.has('taskName')),
  );
  if (taskTables.length !== 1) return undefined;
  const [tasks] = taskTables;
  const resources = tables.find((table) => table !== tasks && table.has('maxUnits'));
  const assignments = tables.find(
    (table) => table !== tasks && table.has('resourceName') && (table.has('taskName') || table.has('taskId')),
  );
  const isExport = resources ?? assignments ?? (tasks.has('mode') || tasks.has('active', 'level'));
  const isEdited = tasks.headings.some(splitCapacity) || tasks.rows.some((row) => !/^\d+$/.test(tasks.cell(row, 'id')));
  return isExport && !isEdited && tasks.has('predecessors') ? { tasks, resources, assignments } : undefined;
}
