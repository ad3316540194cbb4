import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { toProjectData } from '../../project/project';
import { timeInUnits } from '../../project/ticks';
import { solve } from '../../search/solve';
import { hasInstances, instancePath } from '../../testing/instances';
import { largePlans, msProjectFile, xerFile } from '../../testing/plan-files';
import { openProject, readProject } from '../read';

async function read(content, name = 'plan', options = {}) {
  const notes = [];
  const project = await readProject(Buffer.from(content), name, { ...options, onNote: (note) => notes.push(note) });
  const { starts, criticalPath, makespan } = solve(project, 'serial:LFT');
  const time = (ticks) => timeInUnits(project, ticks);
  const data = toProjectData(project);
  const each = (field) => data.activities.map((activity) => activity[field]);
  return {
    ...data,
    each,
    notes: notes.join('\n'),
    names: each('name'),
    finish: starts.map((start, j) => time(start + project.activities[j].duration)),
    criticalPath: time(criticalPath),
    makespan: time(makespan),
  };
}
const fixture = (name) => readFileSync(new URL(`../fixtures/real-world/${name}`, import.meta.url), 'utf8');

it.each([
  ['boat-refit.xml', [3, 3.5, 7, 6.5, 8], 8, 'Prime & paint', /7 hours.*"Hull".*"Antifouling"/s],
  ['newsletter.gan', [4, 5, 7, 10, 8], 8, 'Draw figures', /2025-03-03.*"Content"/s],
  ['jetty.xer', [0, 3, 3.5, 7, 7.5], 7.5, 'Drive piles', /10 hours.*"Timber"/s],
])('reads %s by its content, in any usual encoding', async (name, finish, criticalPath, second, notes) => {
  const text = fixture(name);
  for (const content of [text, `\ufeff${text.replace(/\r?\n/g, '\r\n')}`, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
    const plan = await read(content, 'a.txt');
    expect([plan.finish, plan.criticalPath, plan.names[1]]).toEqual([finish, criticalPath, second]);
    expect(plan.notes).toMatch(notes);
  }
  const opened = await openProject(Buffer.from(text), name);
  expect([opened.faults, opened.notes.join('\n')]).toEqual([[], expect.stringMatching(notes)]);
});

it.each(['boat-refit.xml', 'newsletter.gan', 'jetty.xer'])('refuses %s when it is cut short', async (name) => {
  const text = fixture(name).trimEnd();
  for (let end = 0; end < text.length; end += 101) await expect(read(text.slice(0, end), name)).rejects.toThrow(name);
});

it.skipIf(!hasInstances('plans'))('reads the public files of planning tools', async () => {
  const cases = JSON.parse(readFileSync(instancePath('plans', 'expected.json'), 'utf8'));
  expect(cases.length).toBeGreaterThan(0);
  for (const { file, why: _, ...expected } of cases) {
    const plan = await read(readFileSync(instancePath('plans', file)), file);
    expect({ ...plan, activities: plan.activities.length }, file).toMatchObject(expected);
  }
});

describe('MS Project XML', () => {
  const after = (PredecessorUID, rest) => ({ PredecessorLink: [{ PredecessorUID, ...rest }] });

  it.each([
    [{ Type: 0, LinkLag: 2400, LagFormat: 5 }, 'FF', 0.5],
    [{ Type: 2, LinkLag: -24_000, LagFormat: 9 }, 'SF', -5],
    [{ Type: 3, LinkLag: 50, LagFormat: 19 }, 'SS', 2],
    [{ LinkLag: -25, LagFormat: 51 }, 'FS', -1],
    [{ LinkLag: 100_800, LagFormat: 8 }, 'FS', 5],
    [{ LinkLag: 28_800, LagFormat: 40 }, 'FS', 2],
  ])('reads the link %j as %s with the lag %d', async (link, type, lag) => {
    const { each } = await read(msProjectFile([{ Duration: 'PT32H0M0S' }, after(1, link)]));
    expect(each('links')[1]).toEqual([{ predecessor: '1', type, lag }]);
  });

  it('reads elapsed, manual and missing durations, with notes', async () => {
    const { each, notes } = await read(
      msProjectFile([
        { Name: 'Cure', Duration: 'PT240H0M0S', DurationFormat: 8 },
        { Name: 'Loose', Manual: 1, Duration: '', ManualDuration: 'PT12H0M0S' },
        { Name: 'Dated', Duration: '', Start: '2025-03-07T13:00:00', Finish: '2025-03-10T17:00:00' },
        { Name: 'Review', Milestone: 1, Duration: 'P1DT2H' },
        { Name: 'Idea', Duration: '' },
      ]),
    );
    expect(each('duration')).toEqual([8, 1.5, 1.5, 1.25, 0]);
    expect(notes).toMatch(/Elapsed.*"Cure".\nManually.*"Loose".\n.*dates.*"Dated".\n.*milestones: "Idea"/);
  });

  it.each([
    ['2025-03-04T13:00:00', 1.5],
    ['2025-03-04T17:00:00', 2],
    ['2025-03-09T10:00:00', 5],
    ['2025-02-03T08:00:00', undefined],
  ])('reads "start no earlier than" %s as %s, also from a summary', async (ConstraintDate, release) => {
    const constraint = { ConstraintType: 4, ConstraintDate };
    const { each } = await read(msProjectFile([constraint, constraint, { OutlineLevel: 2 }]));
    expect(each('release')).toEqual([release, release]);
  });

  it('leaves out what is no task of this plan, and says so', async () => {
    const { names, finish, notes } = await read(
      msProjectFile([
        { UID: 0, Name: 'Whole', OutlineLevel: 0, Summary: 1 },
        { IsNull: 1 },
        { Name: 'Emptied' },
        { Name: 'Dropped', OutlineLevel: 2, Active: 0 },
        { Name: 'Foreign', ExternalTask: 1 },
        { Name: 'Kept', ConstraintType: 2, ConstraintDate: '2025-04-01', ...after(4) },
        { Name: 'Last', ...after(6, { CrossProject: 1 }) },
      ]),
    );
    expect([names, finish]).toEqual([
      ['Kept', 'Last'],
      [1, 1],
    ]);
    expect(notes).toMatch(
      /constraints.*"Kept".*not in this plan.*"Last".*Inactive.*"Dropped".*other projects.*"Foreign"/s,
    );
  });

  it('keeps a real task whose UID is 0', async () => {
    expect((await read(msProjectFile([{ UID: 0, OutlineLevel: 1 }, after(0)]))).finish).toEqual([1, 2]);
  });

  const STAFFED = msProjectFile(
    [{ Name: 'Phase' }, { Name: 'Wall', OutlineLevel: 2 }, { Name: 'Roof', OutlineLevel: 2 }],
    [{ Name: 'Mason' }, { Name: 'Travel', Type: 0, IsCostResource: 1 }, { Name: 'Mason', MaxUnits: 0.5 }],
    [
      { TaskUID: 1, ResourceUID: 3 },
      { TaskUID: 2, ResourceUID: 1, Units: 2 },
      { TaskUID: 3, ResourceUID: 1, Units: 0.5 },
      { TaskUID: 3, ResourceUID: 2 },
      { TaskUID: 3, ResourceUID: -65535 },
    ],
  );

  it('raises a capacity to the largest demand, unless one is given', async () => {
    const { resources, notes, makespan } = await read(STAFFED);
    expect([resources, makespan]).toEqual([
      [
        { name: 'Mason', capacity: 2 },
        { name: 'Mason 2', capacity: 0.5 },
      ],
      2,
    ]);
    expect(notes).toMatch(/Cost.*"Travel".*"Mason 2" on "Phase".*"Mason" is raised from 1 to 2, which "Wall" needs/s);
    const given = await read(STAFFED, 'a.xml', { capacities: { mason: 3 } });
    expect([given.makespan, given.notes.includes('raised')]).toEqual([1, false]);
    await expect(read(STAFFED, 'a.xml', { capacities: { Mason: 1 } })).rejects.toThrow('no schedule exists');
    await expect(read(STAFFED, 'a.xml', { capacities: { Crane: 1 } })).rejects.toThrow('no such resource');
  });

  it('rounds units that are too fine, and drops idle resources past the limit', async () => {
    const pool = Array.from({ length: 70 }, (_, k) => ({ Name: `P${k}` }));
    const { each, notes } = await read(msProjectFile([{}], pool, [{ TaskUID: 1, ResourceUID: 9, Units: 0.142857143 }]));
    expect(each('demands')).toEqual([[0.1429]]);
    expect(notes).toMatch(/no task uses.*rounded to 4 decimal places/s);
  });

  it('reads references, CDATA and a declared code page', async () => {
    const file = msProjectFile([{ Name: '&#x1F6A7;&#233;&amp;lt;<![CDATA[<&amp;>]]>\xc4\xee\xec' }]);
    const bytes = Buffer.from(file.replace('?>', ' encoding="windows-1251"?>'), 'latin1');
    expect((await read(bytes)).names).toEqual(['🚧é&lt;<&amp;>Дом']);
  });
});

describe('GanttProject', () => {
  it("counts an earliest begin from the first task, and reads an old version's milestone", async () => {
    const { finish } = await read(`<project><tasks>
      <task id="0" name="a > b" start="2025-03-12" duration="1" thirdDate="2025-03-10" thirdDate-constraint="1"/>
      <task id="1" start="2025-03-06" duration="1" meeting="true" thirdDate="2025-03-20" thirdDate-constraint="0"/>
    </tasks></project>`);
    expect(finish).toEqual([3, 0]);
  });
});

describe('Primavera', () => {
  const task = (task_id, rest) => ({ task_id, proj_id: 1, task_code: `A${task_id}`, target_drtn_hr_cnt: 8, ...rest });
  const project = (proj_id, proj_short_name, day, rest) => ({
    proj_id,
    proj_short_name,
    plan_start_date: `2025-03-0${day} 00:00`,
    ...rest,
  });

  it('leaves out level-of-effort and WBS activities, and reads decimal commas and a second constraint', async () => {
    const { finish, notes, resources } = await read(
      xerFile({
        PROJECT: [project(1, 'P', 3)],
        TASK: [
          task(1, { target_drtn_hr_cnt: '12,0', cstr_type2: 'CS_MSOA', cstr_date2: '2025-03-10 08:00' }),
          task(2, { task_type: 'TT_LOE' }),
          task(3, { task_type: 'TT_WBS' }),
          task(4, { cstr_type: 'CS_MEO' }),
        ],
        TASKPRED: [1, 2].map((pred_task_id) => ({ task_id: 4, pred_task_id, pred_type: 'PR_FF', lag_hr_cnt: 4 })),
        RSRC: [{ rsrc_id: 1, rsrc_name: '6"" pump' }],
        RSRCRATE: [2026, 2024, 2020].map((year) => ({
          rsrc_id: 1,
          max_qty_per_hr: year % 10,
          start_date: `${year}-01-01`,
        })),
      }),
    );
    expect([finish, resources]).toEqual([[6.5, 7], [{ name: '6" pump', capacity: 4 }]]);
    expect(notes).toMatch(/constraints.*"A4".*change over time.*Level-of-effort.*"A2".*WBS.*"A3"/s);
  });

  it('reads a file with dates for durations, and link types without their prefix', async () => {
    const dates = {
      target_drtn_hr_cnt: '',
      target_start_date: '2025-03-07 08:00',
      target_end_date: '2025-03-10 17:00',
    };
    const TASKPRED = [{ task_id: 2, pred_task_id: 1, pred_type: 'FF' }];
    expect((await read(xerFile({ TASK: [task(1, dates), task(2)], TASKPRED }))).finish).toEqual([2, 2]);
  });

  it('reads several projects as one, without baselines, or one by name', async () => {
    const file = xerFile({
      PROJECT: [project(1, 'North', 3), project(2, 'South', 5), project(3, 'Old', 3, { orig_proj_id: 1 })],
      TASK: [task(1), task(2, { proj_id: 2, task_code: 'A1' }), task(3, { proj_id: 3 })],
    });
    const { each, finish, notes } = await read(file);
    expect([each('id'), finish]).toEqual([
      ['North.A1', 'South.A1'],
      [1, 3],
    ]);
    expect(notes).toMatch(/"North" and "South" are read as one.*Baselines.*"Old"/s);
    expect((await read(file, 'a.xer', { sheet: 'south' })).finish).toEqual([1]);
  });

  it.each([
    ['B\xe9ton \x80\0', 'Béton €'],
    ['\xd4\xf3\xed\xe4\xe0\xec\xe5\xed\xf2', 'Фундамент'],
    ['\xbb\xf9\xb4\xa1\xca\xa9\xb9\xa4', '基础施工'],
    ['\xc7\xe1\xcd\xdd\xd1', 'الحفر'],
  ])('tells the code page of %j', async (task_name, name) => {
    expect((await read(Buffer.from(xerFile({ TASK: [task(1, { task_name })] }), 'latin1'))).names).toEqual([name]);
  });
});

it.each(['xml', 'gan', 'xer'])('reads 5,000 tasks from a .%s file, and refuses more', async (ending) => {
  const open = (count) => readProject(Buffer.from(largePlans(count)[ending]), 'plan');
  expect((await open(5000)).activities).toHaveLength(5000);
  await expect(open(5001)).rejects.toThrow('5,001 activities; the limit is 5,000');
});

it.each([
  ['a.mpp', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /Save As.*MS Project XML/],
  ['a.pod', Uint8Array.of(0xac, 0xed, 0, 5), /ProjectLibre.*MS Project XML/],
  ['a.txt', 'MPX,Microsoft Project for Windows,4.0,ANSI\n10,$,1', /\.mpx.*MS Project XML/],
  ['a.xml', '<?xml version="1.0"?><APIBusinessObjects><Project/></APIBusinessObjects>', /Primavera.*\.xer/],
  [
    'a.xml',
    '<project mrproject-version="2"><tasks><task id="1" duration="28800"/></tasks></project>',
    /not in the format/,
  ],
  ['a.xml', '<!DOCTYPE Project [<!ENTITY a "b">]><Project><Title>&a;</Title></Project>', /declares entities/],
  ['a.xml', `<Project>${'<a>'.repeat(300)}`, /nested more than 200/],
  ['a.xml', `<Project><Tasks>${'<Task/>'.repeat(30_000)}`, /more than 20,000 tasks; the limit is 5,000/],
  ['a.xml', '<Project>\n<Tasks>\n</Task></Project>', /line 3: The XML is damaged/],
  ['a.xml', msProjectFile([{ Name: 'Dig', Duration: 'long' }]), /Task "Dig": Duration is "long"/],
  ['a.xml', msProjectFile([{}, { UID: 1 }]), /UID "1" is used twice/],
  ['a.xer', xerFile({ TASK: [{ target_drtn_hr_cnt: 'x' }] }), /line 4: target_drtn_hr_cnt is "x"/],
])('refuses %s (case %#) with the cause', (name, content, cause) => expect(read(content, name)).rejects.toThrow(cause));
