import { expect, it } from 'vitest';
import { workbookOf } from '../../../testing/workbook';
import { openProject } from '../../read';

const rowsOf = (text) => text.split('\n').map((line) => line.split('|'));
const open = (sheets) =>
  openProject(
    workbookOf(Object.fromEntries(Object.entries(sheets).map(([name, text]) => [name, rowsOf(text)]))),
    'a.xlsx',
  );

it('reads a German workbook: summaries, inactive tasks, decimal commas, materials and units', async () => {
  const { draft, faults, notes } = await open({
    Vorgang_Tabelle: `Nr.|Aktiv|Name|Dauer|Vorgänger|Gliederungsebene|Kosten
0|Ja|Haus|9 Tage||0|5
1|Ja|Graben|1 Woche||1
2|Nein|Sprengen|1 Tag||1
3
4|Ja|Gießen|4 Std.?|1AA+1,5 Tage;2|1`,
    Ressource_Tabelle: 'Nr.|Name|Art|Max. Einh.\n1|Maurer|Arbeit|300%\n2|Beton|Material',
    Zuordnung_Tabelle: 'Vorgangsname|Ressourcenname|Einheiten\nGraben|Maurer|50%\nGießen|Maurer|2\nGießen|Beton|3 t',
    Notizen: 'Hallo',
  });
  expect(faults).toEqual([]);
  expect(draft.resources).toEqual([{ name: 'Maurer', capacity: 3 }]);
  expect(draft.activities).toMatchObject([
    { id: '1', duration: 5, demands: [0.5] },
    { id: '4', duration: 0.5, demands: [2], predecessors: [], links: [{ predecessor: '1', type: 'SS', lag: 1.5 }] },
  ]);
  for (const name of ['Sprengen', 'Beton', 'Kosten', 'Notizen']) expect(notes.join()).toContain(name);
  expect(notes.join()).not.toContain('Tabelle');
});

it('tells tasks of one name apart by their work, or refuses', async () => {
  const withWork = (work) =>
    open({
      Tasks: 'ID|Name|Duration|Predecessors\n1|Check|1 day\n2|Check|2 days',
      Assignments: `Task_Name|Resource_Name|Work|Units\nCheck|Tester|${work}|100%`,
    });
  expect((await withWork('16h')).draft.activities.map(({ demands }) => demands)).toEqual([[0], [1]]);
  await expect(withWork('3h')).rejects.toThrow('Assignments, row 2: Several tasks are named "Check"');
});

it('reads the CSV export, with resource names, a percentage and a start no earlier than', async () => {
  const text = `ID,Task_Mode,Task_Name,Duration,Start_Date,Predecessors,Resource_Names,Constraint_Type,Constraint_Date
1,Auto Scheduled,Dig,4 days,"March 3, 2025 8:00 AM",,"Crew,Crane",As Soon As Possible,NA
2,Auto Scheduled,Cure,7 edays,"March 11, 2025 8:00 AM",1SS+50%,,Start No Earlier Than,"March 11, 2025 8:00 AM"
3,Auto Scheduled,Fill,1 day,,"1,2",Crew,Start No Earlier Than,3/4/25`;
  const { draft, notes } = await openProject(Buffer.from(text), 'a.csv');
  expect(draft.activities).toMatchObject([
    { duration: 4, demands: [1, 1] },
    { duration: 5, release: 6, links: [{ type: 'SS', lag: 2 }] },
    { predecessors: ['1', '2'], demands: [1, 0] },
  ]);
  expect(notes.join()).toMatch(/Elapsed.*"Cure".*two ways: "Fill"/);
});
