import { Button, IconButton } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { download } from '@app/ui/download';
import { messageOf } from '@core/input-error';
import { generateProject } from '@core/project/generator/generate';
import { toProjectData } from '@core/project/project';
import { formatNumber, plural } from '@core/text';
import { Download, Play, Square, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { MethodEntry } from '../methods/entries';
import { MethodSettings } from '../methods/MethodSettings';
import { useSetup } from '../setup';
import { CodeEditor } from './CodeEditor';
import { allow } from './consent';
import type { OwnModule } from './messages';
import { deleteModule, hasModule, isModuleName, putModule, renameModule } from './modules';
import { ToolkitHelp } from './ToolkitHelp';
import { TRY_SCHEDULES, tryModule } from './try-module';

interface ModuleDialogProps {
  readonly place: number;
  readonly entry: MethodEntry;
  readonly module: OwnModule;
  readonly onClose: () => void;
}

interface Outcome {
  /** The text that was run. */
  readonly code: string;
  readonly text: string;
  readonly failed?: boolean;
}

/** The first instance of the study's files, or else a project whose resources are scarce. */
function useTestInstance() {
  const member = useSetup(({ origin, files }) => (origin === 'files' ? files.members.at(0) : undefined));
  return useMemo(() => {
    if (member) return { name: member.instance.name, source: member.source };
    const project = generateProject({ resourceStrength: 0.2, activities: 30 });
    return { name: 'a generated project', source: JSON.stringify(toProjectData(project)) };
  }, [member]);
}

export function ModuleDialog({ place, entry, module, onClose }: ModuleDialogProps) {
  const { name, code } = module;
  const instance = useTestInstance();
  const [running, setRunning] = useState<AbortController>();
  const [outcome, setOutcome] = useState<Outcome>();
  // While the code is edited, the fields are those of its last run.
  const parameters = useSetup(({ declared }) => declared.get(code) ?? (outcome && declared.get(outcome.code)));
  useEffect(() => () => running?.abort(), [running]);

  const run = async () => {
    const controller = new AbortController();
    setRunning(controller);
    allow(module);
    try {
      const { makespan, lowerBound, schedules } = await tryModule(controller.signal, module, place, instance.source);
      const bound = `The lower bound is ${formatNumber(lowerBound)}.`;
      const text = `Makespan ${formatNumber(makespan)} on ${instance.name}, after ${plural(schedules, 'schedule')}. ${bound}`;
      setOutcome({ code, text });
    } catch (error) {
      setOutcome(
        controller.signal.aborted
          ? { code, text: 'Stopped.' }
          : { code, text: `Failed on ${instance.name}. ${messageOf(error)}`, failed: true },
      );
    }
    setRunning(undefined);
  };
  const fault = outcome?.failed && outcome.code === code ? /, line (\d+):/.exec(outcome.text) : null;

  return (
    <Dialog title="Your own method" className="w-304" onClose={onClose}>
      <div className="grid gap-x-5 gap-y-3 md:grid-cols-[minmax(0,1fr)_17rem]">
        <div className="flex min-w-0 flex-col gap-2">
          <div className="flex gap-2">
            <NameField name={name} />
            <IconButton
              icon={Download}
              label="Download the module"
              onClick={() => download(name, new Blob([code], { type: 'text/javascript' }))}
            />
            <IconButton icon={Trash2} label="Delete the module" onClick={() => deleteModule(module)} />
          </div>
          <CodeEditor
            label="Code of the method"
            className="h-[calc(var(--window-height,100dvh)-16rem)] max-h-200 min-h-48"
            code={code}
            faultyLine={fault ? Number(fault[1]) : undefined}
            onChange={(typed) => putModule({ name, code: typed })}
          />
          <div className="flex items-start gap-3">
            <Button look="primary" className="w-22" onClick={running ? () => running.abort() : run}>
              {running ? <Square aria-hidden /> : <Play aria-hidden />} {running ? 'Stop' : 'Run'}
            </Button>
            <p
              role="status"
              aria-label="Result of the run"
              className="min-h-10 min-w-0 text-[13px] text-soft wrap-anywhere"
            >
              {running ? (
                `Running on ${instance.name}…`
              ) : outcome ? (
                <span className={outcome.failed ? 'text-bad' : 'text-ink'}>{outcome.text}</span>
              ) : (
                `Tries the code on ${instance.name}, with ${plural(TRY_SCHEDULES, 'schedule')} and seed 1. It can reach neither your saved projects nor the network.`
              )}
            </p>
          </div>
        </div>
        <div className="flex min-w-0 flex-col gap-3 md:h-0 md:min-h-full">
          <div className="relative -m-1 min-h-0 flex-1 space-y-3 overflow-y-auto p-1">
            <MethodSettings place={place} entry={entry} parameters={parameters ?? []} />
            {!parameters && <p className="text-[13px] text-faint">Run the code to set or sweep its parameters.</p>}
            <ToolkitHelp />
          </div>
          <Button className="self-end" onClick={onClose}>
            Done
          </Button>
        </div>
      </div>
    </Dialog>
  );
}

/** A name that is half typed or taken stays in the field, marked, until the field is left. */
function NameField({ name }: { name: string }) {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      aria-label="File name"
      aria-invalid={typed !== undefined && typed !== name}
      title="A name that ends in .mjs, and that no other module has"
      className="field flex-1 font-mono text-[13px]"
      spellCheck={false}
      autoCapitalize="off"
      value={typed ?? name}
      onBlur={() => setTyped(undefined)}
      onChange={({ target: { value } }) => {
        setTyped(value);
        if (isModuleName(value) && !hasModule(value)) renameModule(name, value);
      }}
    />
  );
}
